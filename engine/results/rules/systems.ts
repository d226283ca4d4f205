// The rules for masonry and precast walls.
import { limit, strength } from "./rule.ts";

export const systemRules = {
  "least-steel": limit(
    "Least steel in masonry or precast",
    "IITK-GSDMA guidelines 7.2; IS 11447 4.5.3",
    "Add bars, or leave them to be chosen",
  ),
  slenderness: strength("Slenderness", "IS 1905 Tables 7 and 9; IS 11447 Table 1", "Thicken the wall"),
  "masonry-zone": limit("Type of masonry for the zone", "IITK-GSDMA guidelines Table 3", "Use reinforced masonry"),
  "masonry-thickness": limit("Thickness of masonry", "IITK-GSDMA guidelines 4.5.1", "Make it 230 mm thick"),
  mortar: limit("Mortar", "IITK-GSDMA guidelines 3.2.1", "Use mortar H1 or H2"),
  "column-slenderness": limit("Masonry column", "IITK-GSDMA guidelines 4.4.2", "Thicken or lengthen it"),

  "plain-joint": strength("Plain joint in tension", "IS 11447 5.5.6", "Use a keyed joint"),
  "joint-area": strength("Area of a joint", "IS 11447 5.5.5", "Give the joint's true area"),
  "panel-thickness": limit("Thickness of a precast panel", "IS 11447 4.5.2", "Make it 100 mm thick"),
  "joint-steel": limit("Steel across a vertical joint", "IS 11447 5.5.5", "Give it 250 mm²"),
  "seismic-joints": limit("Joints in zones IV and V", "IS 11447 4.9.4, 4.9.5", "Key and reinforce the joints"),
};
