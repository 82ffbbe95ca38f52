import { installMissingDependencies } from './dependencies.js';

installMissingDependencies();
