import { element } from "../ui/dom.js";
import { showProblem } from "../ui/tasks.js";

/** The lesson needs no model, and its code is loaded only when it is opened. */
export class HowItWorksView {
  readonly root: HTMLElement = element("div");
  private isMounted = false;

  show(): void {
    if (this.isMounted) return;
    this.isMounted = true;
    import("../how-it-works/lesson.js").then(
      ({ mountLesson }) => mountLesson(this.root),
      // A browser does not ask again for a module that it has failed to load.
      () => showProblem("The lesson could not be loaded", () => location.reload()),
    );
  }
}
