import { Component } from "obsidian";
import type { Larder } from "../larder";

/** A page of the panel. It is loaded only while it is in front, so a hidden one does no work. */
export abstract class Tab extends Component {
  constructor(
    protected readonly larder: Larder,
    protected readonly el: HTMLElement,
    /** The part to start at. */
    protected part?: string,
  ) {
    super();
  }

  /** Aborted when the tab is left. */
  protected lifetime(): AbortSignal {
    const controller = new AbortController();
    this.register(() => controller.abort());
    return controller.signal;
  }
}
