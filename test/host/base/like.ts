import type * as Obsidian from "obsidian";

/** The classes that the host replaces. Each is checked where it is declared, not again at every mention. */
type Replaced =
  | Obsidian.App
  | Obsidian.BaseComponent
  | Obsidian.Component
  | Obsidian.DataAdapter
  | Obsidian.Editor
  | Obsidian.EditorSuggestContext
  | Obsidian.Events
  | Obsidian.FileManager
  | Obsidian.KeymapEventHandler
  | Obsidian.Keymap
  | Obsidian.MenuItem
  | Obsidian.MarkdownFileInfo
  | Obsidian.Modal
  | Obsidian.PopoverSuggest<unknown>
  | Obsidian.Scope
  | Obsidian.Setting
  | Obsidian.SettingTab
  | Obsidian.TAbstractFile;

type Given<T> = T extends Replaced
  ? object
  : T extends Promise<infer Value>
    ? Promise<Given<Value>>
    : T extends (infer Item)[]
      ? Given<Item>[]
      : T extends (...args: infer Args) => infer Result
        ? (...args: { [K in keyof Args]: Taken<Args[K]> }) => Given<Result>
        : T;

type Taken<T> = T extends Replaced
  ? never
  : T extends (...args: infer Args) => infer Result
    ? (...args: { [K in keyof Args]: Given<Args[K]> }) => Taken<Result>
    : T;

/** `class X implements Like<Obsidian.X, X>`: every member that shares a name with Obsidian's has its signature. */
export type Like<Real, Host> = { [K in keyof Real as K extends keyof Host ? K : never]: Given<Real[K]> };

type ForAnyItem<T> = T extends (item: unknown, ...rest: infer Rest) => infer Result
  ? (item: never, ...rest: Rest) => Result
  : T;

/** `Like` for a class that is generic in its items: the type of a method's first argument is left open. */
export type LikeChooser<Real, Host> = { [K in keyof Like<Real, Host>]: ForAnyItem<Like<Real, Host>[K]> };
