title: DNV certificate
topic: description
text:
  - The coupling can be ordered with a DNV certificate.
