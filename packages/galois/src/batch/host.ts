/** What only the file that loaded the bundle can supply. */
export interface Host {
  readonly workerFile: string;
  importCluster(): Promise<unknown>;
}
