var fr = {};

export { fr as default };
