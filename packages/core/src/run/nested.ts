import type { Host, Supervisor } from "../state/host.js";

/** Supervises a run that a handler has started, so that a signal reaches its `after` hooks too. */
export function nestedSupervisor(host: Host, outer: Supervisor): Supervisor {
  let patient = false;
  return {
    get reason() {
      return outer.reason;
    },
    isPipeClosed: outer.isPipeClosed,
    catchUp: outer.catchUp,
    hide: outer.hide,
    lastWords: outer.lastWords,
    hold(why) {
      patient ||= why === "signal";
      // The outer run must wait for this one either way.
      outer.hold("signal");
    },
    race: (work) =>
      new Promise((resolve, reject) => {
        const stop = () => patient || (outer.reason && reject(outer.reason));
        host.signal.addEventListener("abort", stop);
        work()
          .finally(() => host.signal.removeEventListener("abort", stop))
          .then(resolve, reject);
      }),
  };
}
