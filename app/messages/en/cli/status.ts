// What the command line says on standard error as it works.
export default {
  error: 'Error: {text}',
  warning: 'Warning: {text}',
  fault: '{text}\nThis is a fault in Coilnest, not in your input. Please report it, with the job.',
  inFile: '{path}: {text}',
  inRun: 'Run {run}: {text}',
  searching: 'Ctrl-C stops',
  bestSoFar: 'best {utilization}, Ctrl-C stops',
  stopping: 'Stopping with the best result so far. Press Ctrl-C again to leave without it.',
  searched: 'Searched for {seconds} s (work {work}).',
  dropped: 'Too small for the cup of {cup:length}, and so dropped into the bin: {parts:list}.',
  rejections:
    'The verifier rejected {n} {n|layout|layouts} during the search. The plan itself passed and is valid, but this points to a fault in Coilnest. Please report it, with the job.',
  wrote: 'Wrote {n} {n|file|files} to {folder}.',
  noWidth: 'No width from {from:number} to {to:length} was found to make this order on this line.',
} as const;
