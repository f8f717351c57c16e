// Runs in the page before the app, and works it by the page contract alone.
{
  const timeline = () => document.querySelector('[role="slider"][aria-label="Timeline"]');
  const figure = (name) => Number(timeline().getAttribute(name));
  const nextFrame = () => new Promise(requestAnimationFrame);
  const afterPaint = () => new Promise((painted) => setTimeout(painted));
  const press = (key) => document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  const FRAME_MILLISECONDS = 1000 / 60;

  // The run's backstop is put off, so that a slow machine gives a slow figure instead of a shorter run.
  const BACKSTOP_MILLISECONDS = 10_000;
  const schedule = setTimeout;
  globalThis.setTimeout = (work, delay, ...rest) =>
    schedule(work, delay === BACKSTOP_MILLISECONDS ? 30 * delay : delay, ...rest);

  /** When each of these was first in the page. */
  const MILESTONES = {
    picture: "[data-block]",
    editor: '[data-editor="monaco"] .view-line',
    ended: '[data-run="done"], [data-run="stopped"]',
  };
  const times = {};
  const watcher = new MutationObserver(() => {
    for (const [name, selector] of Object.entries(MILESTONES))
      if (!times[name] && document.querySelector(selector)) times[name] = performance.now();
  });
  watcher.observe(document, { subtree: true, childList: true, attributeFilter: ["data-run"] });

  function jumpTo(part) {
    const { left, width } = timeline().getBoundingClientRect();
    const at = { clientX: left + part * width, pointerId: 1, bubbles: true };
    timeline().dispatchEvent(new PointerEvent("pointerdown", at));
  }

  let jumps = 0;

  globalThis.bench = {
    times,
    steps: () => figure("aria-valuemax"),
    stopWatching: () => watcher.disconnect(),

    /** Jumps all over the run, one to a frame. Returns the median number of frames until a jump is painted. */
    async jump(count) {
      const frames = [];
      for (let turn = 0; turn < count; turn++) {
        const part = (++jumps * 0.618034) % 1;
        await nextFrame();
        const start = performance.now();
        jumpTo(part);
        await afterPaint();
        frames.push((performance.now() - start) / FRAME_MILLISECONDS);
        if (Math.abs(figure("aria-valuenow") / figure("aria-valuemax") - part) > 0.01)
          throw new Error("A jump missed.");
      }
      return frames.sort((a, b) => a - b)[count >> 1];
    },

    async goTo(part) {
      jumpTo(part);
      await nextFrame();
      await afterPaint();
    },

    /** Half of the steps forward and half back, one to a frame. */
    async step(count) {
      for (let turn = 0; turn < count; turn++) {
        const [before, direction] = [figure("aria-valuenow"), turn < count / 2 ? 1 : -1];
        await nextFrame();
        press(direction > 0 ? "ArrowRight" : "ArrowLeft");
        await afterPaint();
        if (figure("aria-valuenow") !== before + direction) throw new Error("A step missed.");
      }
    },

    /** The mean time of a frame over so many steps' movements, or with `still` over as long a time without any. */
    async frameTime(steps, still) {
      const first = await nextFrame();
      let [frames, now] = [0, first];
      for (let turn = 0; turn < steps; turn++) {
        if (!still) press("ArrowRight");
        for (const end = now + 520; now < end; frames++) now = await nextFrame();
      }
      return (now - first) / frames;
    },

    /** The bytes of all files that had arrived by a time. */
    bytesBy(time) {
      const files = ["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type));
      return files.reduce((sum, file) => sum + (file.responseEnd <= time ? file.encodedBodySize : 0), 0);
    },
  };
}
