// The integration's two panels. Home Assistant loads this script when one of them is opened.
import { defineElement } from '../ha/core/define';
import { BrowserPanel } from './browser-panel';
import { BrowserList } from './browsers/list';
import { ConfigPanel } from './config-panel';

defineElement('browser-mod-browser-list', BrowserList);
defineElement('browser-mod-browser-panel', BrowserPanel);
defineElement('browser-mod-config-panel', ConfigPanel);
