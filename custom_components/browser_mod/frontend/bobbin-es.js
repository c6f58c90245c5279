var es = {};

export { es as default };
