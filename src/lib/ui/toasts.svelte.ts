export interface Toast {
  readonly message: string;
  readonly isProblem?: boolean;
  readonly action?: { readonly label: string; run(): unknown };
}

/** One message at a time, so that "Undo" always means the last thing done. */
export class Toasts {
  current = $state.raw<Toast>();

  show(message: string, action?: Toast['action']): void {
    this.current = { message, action };
  }

  /** Stays until it is dismissed. */
  problem(message: string): void {
    this.current = { message, isProblem: true };
  }

  dismiss(): void {
    this.current = undefined;
  }
}
