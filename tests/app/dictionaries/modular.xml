<?xml version="1.0" encoding="UTF-8"?>
<EtherCATInfo>
  <Vendor><Id>#x1234</Id></Vendor>
  <Descriptions>
    <Devices>
      <Device>
        <Type ProductCode="#x10" RevisionNo="1">Boot</Type>
      </Device>
      <Device>
        <Type ProductCode="#x10" RevisionNo="2">Two</Type>
        <Name LcId="1031">Zwei Achsen</Name>
        <Name LcId="1033">Two axes</Name>
        <Profile><Dictionary>
          <DataTypes>
            <DataType><Name>DT0800EN03</Name><BaseType>USINT</BaseType><BitSize>3</BitSize>
              <EnumInfo><Text>Slow</Text><Enum>1</Enum></EnumInfo>
              <EnumInfo><Text>Fast</Text><Enum>4</Enum></EnumInfo>
            </DataType>
            <DataType><Name>DT2000ARR</Name><BaseType>INT</BaseType><BitSize>48</BitSize>
              <ArrayInfo><LBound>1</LBound><Elements>3</Elements></ArrayInfo>
            </DataType>
            <DataType><Name>DT2000</Name><BitSize>64</BitSize>
              <SubItem><SubIdx>0</SubIdx><Name>SubIndex 000</Name><Type>USINT</Type><Flags><Access>ro</Access></Flags></SubItem>
              <SubItem><Name>Elements</Name><Type>DT2000ARR</Type><Flags><Access>rw</Access></Flags></SubItem>
            </DataType>
            <DataType><Name>DT2001</Name><BitSize>64</BitSize>
              <SubItem><SubIdx>1</SubIdx><Name>Filter</Name><Type>DT0800EN03</Type></SubItem>
              <SubItem><SubIdx>#x11</SubIdx><Name>Limit</Name><Type>UDINT</Type></SubItem>
            </DataType>
          </DataTypes>
          <Objects>
            <Object><Index>#x1008</Index><Name>Name</Name><Type>STRING(3)</Type><Info><DefaultData>414200</DefaultData></Info></Object>
            <Object><Index>#x2000</Index><Name>Table</Name><Type>DT2000</Type><Info>
              <SubItem><Name>SubIndex 002</Name><Info><DefaultData>FEFF</DefaultData><DisplayName>Second</DisplayName></Info></SubItem>
            </Info></Object>
            <Object><Index>#x2001</Index><Name>Settings</Name><Type>DT2001</Type><Flags><Access>rw</Access></Flags><Info>
              <SubItem><Name>Limit</Name><Info><MinValue>010</MinValue><MaxData>E803</MaxData><DefaultValue>#x64</DefaultValue><Unit>#xFD260000</Unit></Info></SubItem>
            </Info></Object>
            <Object><Index>#x2002</Index><Name>Ratio</Name><Type>REAL</Type><Info><DefaultData>0000C03F</DefaultData></Info></Object>
            <Object><Index>#x2003</Index><Name>Odd</Name><Type>DT9999</Type><BitSize>16</BitSize><Info><DefaultData>123</DefaultData></Info></Object>
            <Object><Index>#x2003</Index><Name>Again</Name><Type>INT</Type></Object>
            <Object><Index>two</Index><Name>Lost</Name><Type>INT</Type></Object>
            <Object><Index>#x2004</Index><Name>Speed</Name><Type>INT</Type><Flags><Access>rw</Access></Flags></Object>
          </Objects>
        </Dictionary></Profile>
        <RxPdo><Index>#x1600</Index><Entry><Index>#x2004</Index><SubIndex>0</SubIndex><BitLen>16</BitLen></Entry></RxPdo>
        <Slots SlotIndexIncrement="#x800">
          <Slot><ModuleIdent Default="1">#x100</ModuleIdent></Slot>
          <Slot><ModuleIdent Default="1">#x100</ModuleIdent></Slot>
        </Slots>
      </Device>
    </Devices>
    <Modules>
      <Module>
        <Type ModuleIdent="#x100">Axis</Type>
        <Profile><Dictionary><Objects>
          <Object><Index DependOnSlot="true">#x6040</Index><Name>Controlword</Name><Type>UINT</Type><Flags><Access>rw</Access><PdoMapping>R</PdoMapping></Flags></Object>
        </Objects></Dictionary></Profile>
      </Module>
    </Modules>
  </Descriptions>
</EtherCATInfo>
