against: r1
carried_over: {600S162-54*: The rating does not depend on the lip.}
