// Requests to the server, and the dropping of answers that come too late.

export class Refusal extends Error {
  constructor(problems) {
    super(problems[0].cause);
    this.problems = problems;
  }
}

export const problemsOf = (error) =>
  error.problems ?? [{ cause: `The page failed: ${error.message}`, remedy: "Load it again." }];

export function address(path, query = {}) {
  const given = Object.entries(query).filter(([, value]) => value);
  return given.length ? `${path}?${new URLSearchParams(given)}` : path;
}

/** GET, or POST if there is a body: a file as it is, anything else as JSON. */
export async function request(path, query, body, signal) {
  const isFile = body instanceof Blob;
  const posted = body && {
    method: "POST",
    headers: { "Content-Type": isFile ? "application/octet-stream" : "application/json" },
    body: isFile ? body : JSON.stringify(body),
  };
  const response = await fetch(address(path, query), { ...posted, signal }).catch(() => {
    const remedy = "See that 'clausewise serve' is still running, and try again.";
    throw new Refusal([{ cause: "The server does not answer", remedy }]);
  });
  if (response.ok) return response;
  const answer = await response.json().catch(() => ({}));
  const cause = `The server answered with status ${response.status}`;
  throw new Refusal(answer.problems ?? [{ cause, remedy: "Its terminal may say why." }]);
}

export const requestJson = async (...parts) => (await request(...parts)).json();

/** A line of requests of which only the newest is ever answered. */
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
      const answer = await requestJson(path, query, body, signal);
      if (!signal.aborted) answered(answer);
    } catch (error) {
      if (!signal.aborted) refused(problemsOf(error));
    }
  }
}
