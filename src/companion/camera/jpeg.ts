/** The server's limit of 750 KiB, in base64. */
export const LONGEST_FRAME = 1000 * 1024;

const QUALITY = 0.85;
const SHRINK_BY = 0.7;

/** In base64, at full size unless that is too large to send. */
export function jpegOf(picture: CanvasImageSource, width: number, height: number): string | undefined {
  const canvas = document.createElement('canvas');
  canvas.width = width;
  canvas.height = height;
  canvas.getContext('2d')?.drawImage(picture, 0, 0, width, height);
  const [, frame] = canvas.toDataURL('image/jpeg', QUALITY).split(',');
  // Safari runs out of memory for canvases long before it collects them.
  canvas.width = 0;
  if (!frame) return undefined;
  return frame.length <= LONGEST_FRAME ? frame : jpegOf(picture, width * SHRINK_BY, height * SHRINK_BY);
}
