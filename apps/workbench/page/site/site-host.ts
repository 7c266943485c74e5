/** The host that `export --to site` is. It opens the model that the browser has kept, and then looks for a newer one. */
import { HAS_MODEL, type SiteModel } from "../../src/site/description.js";
import type { Host, Opening, Translator } from "../host.js";
import { button } from "../ui/dom.js";
import { fetchDescription, fetchModel } from "./fetch-site.js";
import { keepCodeOffline } from "./offline-copy.js";
import { SiteStatus } from "./site-status.js";
import { fitsLanguages, SITE_NAME, type StoredSite, storageFault, withStorage } from "./site-storage.js";
import { type OpenModel, siteTranslator, startWorker } from "./site-translator.js";
import { offerUnusedCorrections } from "./unused-corrections.js";

/** Fetching the parsers for use offline waits this long for the first translation, so as not to slow it. */
const OFFLINE_DELAY_MILLISECONDS = 2000;
const LEAST_MILLISECONDS_BETWEEN_CHECKS = 600_000;

export class SiteHost implements Host {
  readonly keepsCorrectionsIn = "browser";
  readonly exportFormats: Host["exportFormats"] = ["jsonl", "tmx"];
  private readonly status = new SiteStatus();
  private readonly otherTabs = new BroadcastChannel(SITE_NAME);
  /** The first worker gets ready while the page is built, and the model read or downloaded. */
  private earlyWorker = document.querySelector(`meta[name="${HAS_MODEL}"]`) ? startWorker() : undefined;
  private current: OpenModel | undefined;
  private started: Promise<void> | undefined;
  private listener: (() => void) | undefined;
  private isChecking = false;
  private checkedAt = 0;
  /** It says why the browser's storage has no model at all, if the site has one. */
  private whyNoModelIsKept: string | undefined;

  onChange(listener: () => void): void {
    this.listener = listener;
  }

  async open(opening: Opening): Promise<Translator[]> {
    this.started ??= this.start(opening).catch((error) => {
      this.started = undefined;
      // Its code may have been cut off too.
      this.earlyWorker?.close();
      this.earlyWorker = undefined;
      void offerUnusedCorrections(this.current?.model.summary, this.status);
      throw error;
    });
    await this.started;
    return this.current ? [this.current.translator] : [];
  }

  private async start({ showProgress }: Opening): Promise<void> {
    showProgress("Opening the model");
    const stored = await withStorage((storage) => storage.get("site", "current")).catch(() => undefined);
    // A stored model that does not open is downloaded again.
    this.current = stored?.model && (await this.load(stored.model, stored.content).catch(() => undefined));
    if (stored !== undefined && stored.model === this.current?.model) void this.checkForUpdate();
    else
      await this.update((share, megabytes) =>
        showProgress(
          `Downloading the model: ${(share * megabytes).toFixed(1)} of ${megabytes.toFixed(1)} MB`,
          share,
        ),
      );
    void offerUnusedCorrections(this.current?.model.summary, this.status);
    window.setTimeout(() => void this.goOffline(), this.current ? OFFLINE_DELAY_MILLISECONDS : 0);
    this.otherTabs.addEventListener("message", () => void this.catchUp());
    window.addEventListener("online", () => void this.checkForUpdate().then(() => this.goOffline()));
    // An installed site may stay open for weeks.
    document.addEventListener("visibilitychange", () => {
      if (!document.hidden && Date.now() - this.checkedAt > LEAST_MILLISECONDS_BETWEEN_CHECKS)
        void this.checkForUpdate();
    });
  }

  private async load(model: SiteModel, content: Blob): Promise<OpenModel> {
    const worker = this.earlyWorker ?? startWorker();
    this.earlyWorker = undefined;
    try {
      await worker.call("open", content, model);
    } catch (error) {
      worker.close();
      throw error;
    }
    const onLearnt = (): void => {
      this.otherTabs.postMessage("corrections");
      // Otherwise a browser that is short of room may clear the storage without asking.
      void navigator.storage?.persist?.().catch(() => undefined);
    };
    return {
      model,
      worker,
      translator: siteTranslator(model.summary, () => this.current?.worker ?? worker, onLearnt),
    };
  }

  /** Gets the site's model, unless it is in use already. The old one goes only once the new one has opened. */
  private async update(onProgress: (share: number, megabytes: number) => void): Promise<void> {
    this.checkedAt = Date.now();
    const { model } = await fetchDescription();
    const old = this.current;
    if (old !== undefined && old.model.file === model?.file) return;
    let stored: StoredSite = {};
    let next: OpenModel | undefined;
    if (model !== undefined) {
      // The page keeps what is typed under the model's id, which a new code such as pt-BR for pt would change.
      const earlier = old?.model.summary;
      if (earlier && fitsLanguages([earlier.source.code, earlier.target.code], model.summary))
        model.summary.id = earlier.id;
      const content = await fetchModel(model, (share) => onProgress(share, model.summary.bytes / 1e6));
      next = await this.load(model, content);
      stored = { model, content };
    }
    await this.store(stored);
    this.current = next;
    await old?.worker.closeWhenIdle();
  }

  private async store(site: StoredSite): Promise<void> {
    const fault = await withStorage((storage) => storage.put("site", site, "current")).then(
      () => undefined,
      storageFault,
    );
    const hasEarlierModel = this.current !== undefined && this.whyNoModelIsKept === undefined;
    this.whyNoModelIsKept = site.model && !hasEarlierModel ? fault : undefined;
    if (fault === undefined || site.model === undefined) return;
    const outcome = "It works now, and will be downloaded again next time.";
    this.status.warn("storage", `The model cannot be kept for use offline, because ${fault}. ${outcome}`);
  }

  private async checkForUpdate(): Promise<void> {
    if (this.isChecking) return;
    this.isChecking = true;
    const old = this.current;
    try {
      this.checkedAt = Date.now();
      // Being offline is no fault here.
      const description = await fetchDescription().catch(() => undefined);
      if (description === undefined || description.model?.file === old?.model.file) return;
      await this.update((share) =>
        this.status.showProgress("model", "A new model is being downloaded.", share),
      );
      if (this.current)
        this.status.tell(
          "model",
          "The site has a new model, which is now in use. Your work is as you left it.",
        );
      await this.catchUp();
      await offerUnusedCorrections(this.current?.model.summary, this.status);
    } catch (error) {
      const retry = button({}, () => void this.checkForUpdate(), "Try again");
      this.status.warn(
        "model",
        `${(error as Error).message} ${old ? "The earlier model is still in use." : ""}`.trim(),
        retry,
      );
    } finally {
      this.isChecking = false;
    }
  }

  private async catchUp(): Promise<void> {
    await this.current?.worker.call("catchUp");
    this.listener?.();
  }

  private async goOffline(): Promise<void> {
    const fault = this.whyNoModelIsKept ?? (await keepCodeOffline());
    this.status.showOffline(
      fault ? `The page will not work offline, because ${fault}.` : "The page is ready to work offline.",
    );
  }
}
