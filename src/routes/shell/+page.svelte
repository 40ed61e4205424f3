<!-- Never shown: see +page.ts. -->
