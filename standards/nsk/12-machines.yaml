# Sections 2.4 and 2.6, and the catalogue's induced thrust: what the commands duty, system and shaft use.

cite:
  P_mean: {clause: "2.4", equation: "2.4/1"}
  n_mean: {clause: "2.4", equation: "2.4/2"}
  L10h_system.one_slope: {clause: "2.6", equation: "2.6/1"}
  Fa_induced.Y_fixed: {document: nsk-catalogue, clause: induced axial load}

replace:
  rules:
    weibull_slope:
      value: 1.1
      needs: weibull_slope
      source: {clause: "2.6", equation: "2.6/1"}
    induced_thrust_factor:
      value: 0.6
      source: {document: nsk-catalogue, clause: induced axial load}
    induces_thrust:
      add_routes:
        - name: triplex
          when: arrangement == "triplex"
          value: false
          source: {clause: "2.3", evidence: derived, note: A DBD or DFD stack holds the shaft both ways.}
    Fa_induced:
      replace_cases:
        Y_varies:
          when: contact_form == "angular_contact" and not given(Y2) and not given(Y1) and alpha < 25
          root:
            equation: Fa_induced == induced_thrust_factor * Fr / at(Y2, Fa = Fa_induced)
            between: [Fr / 10, Fr]
          source:
            document: nsk-catalogue
            clause: induced axial load
            evidence: interpretation
            note: Below 25° Y depends on the axial load; it is taken at the induced thrust itself.

limits:
  induced_thrust_with_two_factors:
    when: (given(fw_radial) or given(fw_axial)) and Fa_induced > 0 and fw_radial > fw_axial
    guards: [Fa_induced]
    severity: warning
    message: "The induced thrust comes from the radial load, but is multiplied by the smaller {fw_axial}. Give one fw for both."
    source: {clause: "2.7", evidence: interpretation, note: The report does not treat induced thrust.}
