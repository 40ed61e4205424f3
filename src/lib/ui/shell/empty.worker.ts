// Being started is its whole job: see `Updates.apply`.
close();
