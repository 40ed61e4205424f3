<!-- Never shown: see +page.server.ts. -->
