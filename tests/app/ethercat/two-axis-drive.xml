<?xml version="1.0" encoding="UTF-8"?>
<!-- Made up for the tests. It has the identity of the simulated CiA 402 drive. -->
<EtherCATInfo Version="1.6">
  <Vendor><Id>#x53494D56</Id></Vendor>
  <Descriptions>
    <Devices>
      <Device>
        <Type ProductCode="1026" RevisionNo="#x53494d31" UseLrdLwr="true">D2</Type>
        <Name LcId="1031">Antrieb</Name>
        <Name LcId="1033"><![CDATA[Drive, 250 µs]]></Name>
        <Info>
          <StateMachine><Timeout><PreopTimeout>1500</PreopTimeout></Timeout></StateMachine>
          <Mailbox><Timeout><ResponseTimeout>2000</ResponseTimeout></Timeout></Mailbox>
        </Info>
        <Sm DefaultSize="#x80" StartAddress="#x1000" ControlByte="#x26">MBoxOut</Sm>
        <Sm DefaultSize="128" StartAddress="#x1080" ControlByte="#x22">MBoxIn</Sm>
        <Sm StartAddress="#x1100" ControlByte="#x64">Outputs</Sm>
        <Sm StartAddress="#x1800" ControlByte="#x20">Inputs</Sm>
        <TxPdo Fixed="true">
          <Index>#x1B00</Index>
          <Entry><Index>#x2000</Index><SubIndex>1</SubIndex><BitLen>256</BitLen></Entry>
          <Entry><Index>0</Index><BitLen>8</BitLen></Entry>
        </TxPdo>
        <Mailbox>
          <CoE PdoAssign="1" CompleteAccess="true">
            <InitCmd CompleteAccess="1">
              <Transition>IP</Transition><Transition>PS</Transition>
              <Index>#x60C2</Index><SubIndex>0</SubIndex><Data>020001fD</Data>
            </InitCmd>
          </CoE>
        </Mailbox>
        <Dc>
          <OpMode><AssignActivate>0</AssignActivate></OpMode>
          <OpMode>
            <AssignActivate>#x700</AssignActivate>
            <ShiftTimeSync0>-20000</ShiftTimeSync0>
            <CycleTimeSync1>25000</CycleTimeSync1>
          </OpMode>
        </Dc>
        <Slots SlotPdoIncrement="16" SlotIndexIncrement="#x800">
          <Slot><ModuleIdent>2</ModuleIdent><ModuleIdent Default="1">1</ModuleIdent></Slot>
          <Slot><ModuleIdent Default="1">#x1</ModuleIdent></Slot>
        </Slots>
      </Device>
    </Devices>
    <Modules>
      <Module>
        <Type ModuleIdent="1">Position</Type>
        <RxPdo Sm="2">
          <Index DependOnSlot="true">#x1600</Index>
          <Entry><Index DependOnSlot="true">#x6040</Index><SubIndex>0</SubIndex><BitLen>16</BitLen></Entry>
        </RxPdo>
        <Mailbox>
          <CoE>
            <InitCmd>
              <Transition>PS</Transition>
              <Index DependOnSlot="true">#x6060</Index><SubIndex>0</SubIndex><Data>08</Data>
            </InitCmd>
          </CoE>
        </Mailbox>
      </Module>
    </Modules>
  </Descriptions>
</EtherCATInfo>
