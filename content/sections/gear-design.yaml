title: Design
topic: description
text:
  - The external teeth of a hub mesh with the internal teeth of a sleeve. The teeth are involute, and carry the torque smoothly even when the hub tilts a little in the sleeve.
  - A double-engagement coupling has two such flexible halves, bolted together at their flanges. It takes up parallel, angular and axial misalignment.
  - A single-engagement coupling has one flexible half and one rigid half. It takes up only angular and axial misalignment, so it is used in pairs with a floating shaft.
  - The working temperature, the materials and the keyways are on request.
