var nl = {};

export { nl as default };
