// The list of old addresses can be long, so the home page fetches it only for an address with a query.
import { MOVED_FILE } from "./data";

if (location.search) {
  const script = document.createElement("script");
  script.src = MOVED_FILE;
  document.head.append(script);
}
