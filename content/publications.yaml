# Each publication becomes dist/pdf/<name>-<language>.pdf. The keys are explained in docs/print.md.
publications:
  catalogue:
    paper: A4

  pumps:
    title: Couplings for pumps
    subtitle: Close-coupled and spacer couplings
    versions: [poly-norm/ar, poly-norm/azr, poly/pka]
    sizes:
      poly-norm: {first: 28, last: 100}
    languages: [en]
    leave_out: [selection, motors, made-to-order, errata, index]
