// Pages read the device's own data, which the server does not have.
export const ssr = false;
