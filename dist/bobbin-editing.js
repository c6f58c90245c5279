const BOBBIN_VERSION = '0.1.0';
