// A page that translates with the model at ./model.db. docs/browser.md says how to build it with Vite or esbuild.
import { Aligner } from "phrasemill/align";
import { Translator } from "phrasemill/browser";
import { LanguageModel } from "phrasemill/lm";

const byId = (id) => document.getElementById(id);

async function showTranslator() {
  const translator = await Translator.open("model.db", {
    onProgress: ({ done, total }) => Object.assign(byId("download"), { max: total, value: done }),
  });
  byId("text").addEventListener("input", async ({ target }) => {
    byId("translation").value = await translator.translate(target.value);
  });
  byId("file").addEventListener("change", async ({ target }) => {
    const { content } = await translator.translateDocument(await target.files[0].text(), { format: "json" });
    byId("translated-file").textContent = content;
  });
  for (const input of document.querySelectorAll("input")) input.disabled = false;
}

async function showTools() {
  const pairs = [
    { source: "das Haus", target: "the house" },
    { source: "das Buch", target: "the book" },
    { source: "ein Buch", target: "a book" },
  ];
  const aligner = await Aligner.train(pairs);
  byId("links").value = JSON.stringify(aligner.align("ein Haus", "a house").links);
  const sentences = pairs.map(({ target }) => target);
  const model = await LanguageModel.train(sentences, { order: 2, smoothing: "mle" });
  byId("probability").value = (10 ** model.score("the house").score).toFixed(2);
}

showTranslator().catch((error) => {
  byId("translation").value = error.message;
});
showTools();
