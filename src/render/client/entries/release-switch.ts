// Only a site with releases has this script.
import { releaseSwitch } from '../release-switch.js';
import { DataFiles } from '../site-files.js';

const script = document.currentScript as HTMLScriptElement;
releaseSwitch(new DataFiles(new URL('../..', script.src)), script.dataset.path);
