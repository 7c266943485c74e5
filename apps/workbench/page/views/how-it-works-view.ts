import { byId } from "../ui/dom.js";
import { attempt } from "../ui/tasks.js";
import type { View } from "./view.js";

/** The lesson's code is loaded when its tab is first opened. */
export class HowItWorksView implements View {
  private isMounted = false;

  show(): void {
    void attempt(async () => {
      const { mountLesson } = await import("../how-it-works/lesson.js");
      if (!this.isMounted) mountLesson(byId("how-it-works"));
      this.isMounted = true;
    });
  }
}
