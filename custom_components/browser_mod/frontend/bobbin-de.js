var de = {};

export { de as default };
