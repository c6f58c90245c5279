declare const BOBBIN_VERSION: string;
