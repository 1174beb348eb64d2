import { bakery } from "./bakery";
import { baking } from "./baking";
import { dairy } from "./dairy";
import { drinks } from "./drinks";
import { fish } from "./fish";
import { fruit } from "./fruit";
import { grains } from "./grains";
import { herbs } from "./herbs";
import { meat } from "./meat";
import { nuts } from "./nuts";
import { oils } from "./oils";
import { pulses } from "./pulses";
import { sauces } from "./sauces";
import type { Shelf } from "./shelf";
import { spices } from "./spices";
import { vegetables } from "./vegetables";

export const SHELVES: readonly Shelf[][] = [
  vegetables,
  herbs,
  fruit,
  nuts,
  meat,
  fish,
  dairy,
  grains,
  pulses,
  bakery,
  baking,
  spices,
  sauces,
  oils,
  drinks,
];
