// The script of a recipe's page.
import { element } from "./dom";
import { startScaler } from "./scaler";

const printButton = element("#print");
printButton.hidden = false;
printButton.onclick = () => print();

const scaler = document.querySelector<HTMLFormElement>("#scaler");
if (scaler) startScaler(scaler);
