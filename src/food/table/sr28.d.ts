/** The columns of the food table, deflated, in base64. The build writes it to `sr28.json`. */
export declare const packed: string;
