<?xml version="1.0" encoding="UTF-8"?>
<collection xmlns="http://www.loc.gov/MARC21/slim">
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">sample4</controlfield>
  <controlfield tag="003">CamelMarc</controlfield>
  <controlfield tag="008">261221s1914    ja            000 0 jpn d</controlfield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Natsume, Sōseki,</subfield>
    <subfield code="d">1867-1916.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="6">880-01</subfield>
    <subfield code="a">Kokoro /</subfield>
    <subfield code="c">Natsume Sōseki.</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Tōkyō,</subfield>
    <subfield code="c">1914.</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">1 volume</subfield>
  </datafield>
  <datafield tag="655" ind1=" " ind2="4">
    <subfield code="a">Japanese fiction.</subfield>
  </datafield>
  <datafield tag="880" ind1="1" ind2="0">
    <subfield code="6">245-01/$1</subfield>
    <subfield code="a">こころ /</subfield>
    <subfield code="c">夏目漱石.</subfield>
  </datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">sample6</controlfield>
  <controlfield tag="003">CamelMarc</controlfield>
  <controlfield tag="008">261221s1901    pl            000 0 heb d</controlfield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Bialik, Hayyim Nahman,</subfield>
    <subfield code="d">1873-1934.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="6">880-01</subfield>
    <subfield code="a">Shirim /</subfield>
    <subfield code="c">Ḥ.N. Byaliḳ.</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Warszawa,</subfield>
    <subfield code="c">1901.</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">1 volume</subfield>
  </datafield>
  <datafield tag="655" ind1=" " ind2="4">
    <subfield code="a">Hebrew poetry.</subfield>
  </datafield>
  <datafield tag="880" ind1="1" ind2="0">
    <subfield code="6">245-01/(2/r</subfield>
    <subfield code="a">שירים /</subfield>
    <subfield code="c">ח.נ. ביאליק.</subfield>
  </datafield>
</record>
<record>
  <leader>00000nam a2200000 i 4500</leader>
  <controlfield tag="001">sample7</controlfield>
  <controlfield tag="003">CamelMarc</controlfield>
  <controlfield tag="008">261221s1936    xr            000 0 cze d</controlfield>
  <datafield tag="100" ind1="1" ind2=" ">
    <subfield code="a">Čapek, Karel,</subfield>
    <subfield code="d">1890-1938.</subfield>
  </datafield>
  <datafield tag="245" ind1="1" ind2="0">
    <subfield code="a">Válka s mloky /</subfield>
    <subfield code="c">Karel Čapek.</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Praha,</subfield>
    <subfield code="c">1936.</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" ">
    <subfield code="a">1 volume</subfield>
  </datafield>
  <datafield tag="655" ind1=" " ind2="4">
    <subfield code="a">Czech fiction.</subfield>
  </datafield>
</record>
</collection>
