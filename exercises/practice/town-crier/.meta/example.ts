interface Subscription<News> {
  listener: (news: News) => void;
}

export class Crier<Topics> {
  // The lists are replaced, never changed, so an announcement under way keeps the one it began with.
  readonly #subscriptions: { [K in keyof Topics]?: readonly Subscription<Topics[K]>[] } = Object.create(null);

  listen<K extends keyof Topics>(topic: K, listener: (news: Topics[K]) => void): () => void {
    const subscription = { listener };
    this.#subscriptions[topic] = [...(this.#subscriptions[topic] ?? []), subscription];
    return () => {
      this.#subscriptions[topic] = this.#subscriptions[topic]?.filter((other) => other !== subscription);
    };
  }

  announce<K extends keyof Topics>(topic: K, news: Topics[K]): number {
    const audience = this.#subscriptions[topic] ?? [];
    for (const { listener } of audience) listener(news);
    return audience.length;
  }
}
