import { button, byId, element } from "../ui/dom.js";
import { pageWording } from "../ui/messages.js";

interface InstallOffer extends Event {
  prompt(): Promise<unknown>;
}

/** Tells what only a site has to tell: news above the page, and whether it works offline below it. */
export class SiteStatus {
  private readonly notices = new Map<string, HTMLElement>();
  private readonly offline = element("span", { id: "offline", role: "status" });

  constructor() {
    const footer = element(
      "footer",
      { class: "note site-footer" },
      element("span", {}, "Everything runs on this device, and nothing is sent anywhere."),
      this.offline,
    );
    document.body.append(footer);
    window.addEventListener("beforeinstallprompt", (offer) => {
      footer.querySelector("button")?.remove();
      const install = button(
        {},
        () => void (offer as InstallOffer).prompt().finally(() => install.remove()),
        "Install",
      );
      footer.append(install);
    });
  }

  showOffline(text: string): void {
    this.offline.textContent = text;
  }

  /** A notice takes the place of the last one on its topic. */
  tell(topic: string, text: string, ...extras: Node[]): void {
    this.notice(topic, "banner", text, extras);
  }

  warn(topic: string, text: string, ...extras: Node[]): void {
    this.notice(topic, "banner alarm", pageWording(text), extras);
  }

  /** Its text does not change, so that a screen reader says it once. */
  showProgress(topic: string, text: string, share: number): void {
    const bar = this.notices.get(topic)?.querySelector("progress");
    if (bar) bar.value = share;
    else this.tell(topic, text, element("progress", { value: share, "aria-label": text }));
  }

  clear(topic: string): void {
    this.notices.get(topic)?.remove();
    this.notices.delete(topic);
  }

  private notice(topic: string, classes: string, text: string, extras: Node[]): void {
    this.clear(topic);
    const dismiss = button({ class: "plain close", "aria-label": "Dismiss" }, () => notice.remove(), "×");
    const role = classes.includes("alarm") ? "alert" : "status";
    const notice = element(
      "div",
      { class: classes, role, "data-topic": topic },
      element("p", {}, text),
      ...extras,
      dismiss,
    );
    this.notices.set(topic, notice);
    byId("problem").after(notice);
  }
}
