title: Uses and resistance of NBR
topic: description
table:
  rows:
    - - Used in
      - General machinery, pumps, the chemical industry, explosive atmospheres, and drives that need medium flexibility
    - - Resists
      - Petrol, diesel, oil and grease; acids and alkalis; hydrolysis; fresh and salt water, hot or cold; propane, butane, natural gas and town gas; tropical climates
