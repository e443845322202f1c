// Making and writing an export, and faults in a post.
export default {} as const;
