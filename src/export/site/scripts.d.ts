// The modules of `client/`, bundled and minified. The build writes them to `scripts.json`.
// Pages read fully without them, and each shows the controls that need it.

export declare const RECIPE_SCRIPT: string;
export declare const SEARCH_SCRIPT: string;
/** Needs `DESTINATIONS` declared before it. */
export declare const FOLLOW_SCRIPT: string;
export declare const MOVED_SCRIPT: string;
