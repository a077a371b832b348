/** The settings of projections. */
export interface ProjectionsOptions {
  /** Whether the start waits to build each projection that is new or has a newer version. Default: true. */
  readonly buildAtStart?: boolean;
}
