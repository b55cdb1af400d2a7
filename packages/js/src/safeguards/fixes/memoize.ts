/** Works a fact about an object out once. */
export function memoize<Subject extends object, Fact>(workOut: (subject: Subject) => Fact): (subject: Subject) => Fact {
  const known = new WeakMap<Subject, Fact>();
  return (subject) => {
    const fact = known.get(subject) ?? workOut(subject);
    known.set(subject, fact);
    return fact;
  };
}
