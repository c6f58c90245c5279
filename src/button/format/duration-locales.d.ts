declare module 'parse-duration/locale/*' {
  const units: (typeof import('parse-duration'))['default']['unit'];
  export default units;
}
