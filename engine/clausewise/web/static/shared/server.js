// Requests to the server, and the dropping of answers that come too late.
import { language, phrase } from "./language.js";

export class Refusal extends Error {
  constructor(problems) {
    super(problems[0].cause);
    this.problems = problems;
  }
}

export const problemsOf = (error) =>
  error.problems ?? [{ cause: phrase("The page failed: {cause}", { cause: error.message }), remedy: phrase("Load it again.") }];

export function address(path, query = {}) {
  const given = Object.entries(query).filter(([, value]) => value);
  return given.length ? `${path}?${new URLSearchParams(given)}` : path;
}

export function formOf(parts) {
  const form = new FormData();
  for (const part of parts) form.append(...part);
  return form;
}

/** GET, or POST if there is a body: a file or a form as it is, anything else as JSON. */
export async function request(path, query, body, signal) {
  const isFile = body instanceof Blob;
  const isForm = body instanceof FormData;
  const posted = body && {
    method: "POST",
    headers: isForm ? {} : { "Content-Type": isFile ? "application/octet-stream" : "application/json" },
    body: isFile || isForm ? body : JSON.stringify(body),
  };
  const response = await fetch(address(path, query), { ...posted, signal }).catch(() => {
    const remedy = phrase("See that 'clausewise serve' is still running, and try again.");
    throw new Refusal([{ cause: phrase("The server does not answer"), remedy }]);
  });
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({}));
  const cause = phrase("The server answered with status {status}", { status: response.status });
  throw new Refusal(answer.problems ?? [{ cause, remedy: phrase("Its terminal may say why.") }]);
}

export const requestJson = async (...parts) => (await request(...parts)).json();

/** A line of requests of which only the newest is ever answered, in the page's language. */
export class Latest {
  #controller = new AbortController();

  cancel() {
    this.#controller.abort();
    this.#controller = new AbortController();
  }

  async ask({ path, query, body, delay = 0 }, answered, refused) {
    this.cancel();
    const { signal } = this.#controller;
    if (delay) await new Promise((resume) => setTimeout(resume, delay));
    try {
      const answer = await requestJson(path, { language: language(), ...query }, body, signal);
      if (!signal.aborted) answered(answer);
    } catch (error) {
      if (!signal.aborted) refused(problemsOf(error));
    }
  }
}
