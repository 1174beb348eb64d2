import { asNotePath, cleanPath } from "../base/paths";
import type { Catalogue } from "./catalogue";

/** The places whose notes are never recipes, whatever their properties say. A query has to name them. */
export function leftOut({ scope, files, options }: Catalogue): { folders: string[]; notes: string[] } {
  const pantry = Object.values(scope.pantryFolders).flatMap((folder) =>
    folder && !`${scope.recipeFolder ?? ""}/`.startsWith(`${folder}/`) ? folder : [],
  );
  const template = options.recipeTemplate && files.find(asNotePath(options.recipeTemplate));
  return {
    folders: [...new Set([...scope.ignoredFolders, ...pantry])].map(cleanPath),
    notes: [scope.indexPath, ...(template ? [template] : [])].map(cleanPath),
  };
}
