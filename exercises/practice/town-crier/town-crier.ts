export class Crier<Topics> {
  listen(topic: string, listener: (news: unknown) => void): () => void {
    throw new Error('Replace this line with your code');
  }

  announce(topic: string, news: unknown): number {
    throw new Error('Replace this line with your code');
  }
}
