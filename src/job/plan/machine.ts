import { checkPositive } from "../../base/check_option.ts";

/** The machine for which a job's time is estimated. */
export interface MachineOptions {
  /** How quickly the head gains and loses speed, in mm/s². The default is 3,000. */
  acceleration?: number;
  /** The head's speed between cuts, in mm/s. The default is 300. */
  travelSpeed?: number;
}

export type Machine = Readonly<Required<MachineOptions>>;

export function machineOf({ acceleration = 3000, travelSpeed = 300 }: MachineOptions): Machine {
  checkPositive("acceleration", acceleration);
  checkPositive("travelSpeed", travelSpeed);
  return { acceleration, travelSpeed };
}
