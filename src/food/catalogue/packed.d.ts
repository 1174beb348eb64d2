/** The two parts of what `compile.ts` gives, each as deflated JSON in base64. The build writes them to `packed.json`. */
export declare const foods: string;
export declare const names: string;
