<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- A machine translation. No native speaker has reviewed it. -->
<TS version="2.1" language="cs" sourcelanguage="en">
<context><name>Text</name>
<message><source> in sector %1</source><translation> v sektoru %1</translation></message>
<message><source>"%1" are not the groups of two axes.</source><translation>„%1“ nejsou skupiny dvou os.</translation></message>
<message><source>"%1" cannot be a register's name.</source><translation>„%1“ nemůže být názvem registru.</translation></message>
<message><source>"%1" could mean %2 or %3. Write the one that you mean.</source><translation>„%1“ může znamenat %2 nebo %3. Napište to, co máte na mysli.</translation></message>
<message><source>"%1" does not begin with a letter. Variables, expressions and optional blocks are not supported.</source><translation>„%1“ nezačíná písmenem. Proměnné, výrazy a volitelné bloky nejsou podporovány.</translation></message>
<message><source>"%1" does not fit an unsigned 64-bit number.</source><translation>„%1“ se nevejde do 64bitového čísla bez znaménka.</translation></message>
<message><source>"%1" does not fit: it takes up to %2 letters, without accents.</source><translation>„%1“ nevyhovuje: nejvyšší počet znaků je %2, bez diakritiky.</translation></message>
<message><source>"%1" failed at line %2 of the program. %3</source><translation>Příkaz „%1“ selhal na řádku %2 programu. %3</translation></message>
<message><source>"%1" failed. %2</source><translation>Příkaz „%1“ selhal. %2</translation></message>
<message><source>"%1" has a value only while the program runs. Put a number in its place.</source><translation>„%1“ má hodnotu jen za běhu programu. Nahraďte tento výraz číslem.</translation></message>
<message><source>"%1" has no meaning in a recipe. A comment begins with #.</source><translation>„%1“ nemá v receptuře význam. Komentář začíná znakem #.</translation></message>
<message><source>"%1" holds the wrong kind of value.</source><translation>„%1“ obsahuje hodnotu nesprávného typu.</translation></message>
<message><source>"%1" is given twice.</source><translation>Položka „%1“ je uvedena dvakrát.</translation></message>
<message><source>"%1" is in %2, but must be in %3.</source><translation>„%1“ je v %2, ale musí být v %3.</translation></message>
<message><source>"%1" is neither a section nor KEY=VALUE, and is ignored.</source><translation>„%1“ není sekce ani KEY=VALUE a ignoruje se.</translation></message>
<message><source>"%1" is no axis.</source><translation>„%1“ není osa.</translation></message>
<message><source>"%1" is no group from 0 to 31.</source><translation>„%1“ není skupina od 0 do 31.</translation></message>
<message><source>"%1" is no index from 0x2000 to 0x3FFF.</source><translation>„%1“ není index od 0x2000 do 0x3FFF.</translation></message>
<message><source>"%1" is no name for a device: use letters, digits and _, and no digit first.</source><translation>„%1“ není platný název zařízení: použijte písmena, číslice a _ a nezačínejte číslicí.</translation></message>
<message><source>"%1" is no register number from 0 to 255.</source><translation>„%1“ není číslo registru od 0 do 255.</translation></message>
<message><source>"%1" is no row's number: rows count from 1.</source><translation>„%1“ není číslo řádku: řádky se číslují od 1.</translation></message>
<message><source>"%1" is none of codeG, codeQm, codeQs, codeQma, codeQsa and codeM. Correct it, or remove that column.</source><translation>„%1“ není codeG, codeQm, codeQs, codeQma, codeQsa ani codeM. Opravte název, nebo sloupec odstraňte.</translation></message>
<message><source>"%1" is not %2 numbers from 0 to 255, joined by points.</source><translation>„%1“ nejsou čísla (%2) od 0 do 255 oddělená tečkami.</translation></message>
<message><source>"%1" is not HOST or HOST:PORT, such as 192.168.1.188:502.</source><translation>„%1“ nemá tvar HOST ani HOST:PORT, např. 192.168.1.188:502.</translation></message>
<message><source>"%1" is not KEY=VALUE.</source><translation>„%1“ nemá tvar KEY=VALUE.</translation></message>
<message><source>"%1" is not SECTION.KEY.</source><translation>„%1“ nemá tvar SECTION.KEY.</translation></message>
<message><source>"%1" is not SECTION.KEY=VALUE.</source><translation>„%1“ nemá tvar SECTION.KEY=VALUE.</translation></message>
<message><source>"%1" is not a MAC address such as 00.0A.35.01.02.04.</source><translation>„%1“ není adresa MAC, jako například 00.0A.35.01.02.04.</translation></message>
<message><source>"%1" is not a TCP port from 1 to 65535.</source><translation>„%1“ není port TCP od 1 do 65535.</translation></message>
<message><source>"%1" is not a UDP port from 1 to 65535.</source><translation>„%1“ není port UDP od 1 do 65535.</translation></message>
<message><source>"%1" is not a bus. Write ethercat:PORT, as in ethercat:eth0 or ethercat:sim, or canopen:PORT.</source><translation>„%1“ není sběrnice. Zadejte ethercat:PORT, například ethercat:eth0 nebo ethercat:sim, nebo canopen:PORT.</translation></message>
<message><source>"%1" is not a device. Write PROTOCOL:PORT, as in tga:/dev/ttyUSB0 or tga:sim.</source><translation>„%1“ není zařízení. Zadejte PROTOCOL:PORT, například tga:/dev/ttyUSB0 nebo tga:sim.</translation></message>
<message><source>"%1" is not a letter with a number. A comment goes in brackets or after a semicolon.</source><translation>„%1“ není písmeno s číslem. Komentář patří do závorek nebo za středník.</translation></message>
<message><source>"%1" is not a mask such as 255.255.255.0.</source><translation>„%1“ není maska, jako například 255.255.255.0.</translation></message>
<message><source>"%1" is not a number.</source><translation>„%1“ není číslo.</translation></message>
<message><source>"%1" is not a number: use one decimal mark and none for thousands.</source><translation>„%1“ není číslo: použijte jeden desetinný oddělovač a žádný oddělovač tisíců.</translation></message>
<message><source>"%1" is not a raw address. Write the address and its type, as in 0x196:i32.</source><translation>„%1“ není přímá adresa. Zadejte adresu a její typ, například 0x196:i32.</translation></message>
<message><source>"%1" is not a row of bytes, such as 01 A2 FF.</source><translation>„%1“ není řada bajtů, jako například 01 A2 FF.</translation></message>
<message><source>"%1" is not a time.</source><translation>„%1“ není čas.</translation></message>
<message><source>"%1" is not a virtualcan port. Use can0, can1 or tcp://127.0.0.1:PORT/can0.</source><translation>„%1“ není port virtualcan. Použijte can0, can1 nebo tcp://127.0.0.1:PORT/can0.</translation></message>
<message><source>"%1" is not a whole number of 32 bits.</source><translation>„%1“ není 32bitové celé číslo.</translation></message>
<message><source>"%1" is not a whole number.</source><translation>„%1“ není celé číslo.</translation></message>
<message><source>"%1" is not a whole number. The device counts in its finest unit, without a decimal point.</source><translation>„%1“ není celé číslo. Zařízení počítá ve své nejmenší jednotce, bez desetinné tečky.</translation></message>
<message><source>"%1" is not an IP address.</source><translation>„%1“ není adresa IP.</translation></message>
<message><source>"%1" is not an IPv4 address: four numbers from 0 to 255, without leading zeros.</source><translation>„%1“ není adresa IPv4: čtyři čísla od 0 do 255, bez úvodních nul.</translation></message>
<message><source>"%1" is not an address from 0x0000 to 0xFFFF.</source><translation>„%1“ není adresa od 0x0000 do 0xFFFF.</translation></message>
<message><source>"%1" is not an address such as 192.168.1.188.</source><translation>„%1“ není adresa, jako například 192.168.1.188.</translation></message>
<message><source>"%1" is not of the form NAME=VALUE.</source><translation>„%1“ nemá tvar NAME=VALUE.</translation></message>
<message><source>"%1" is not of the form ROLE=NAME or ROLE=NAME*SCALE, as in speedGain=0x2001.0:i32*0.001.</source><translation>„%1“ nemá tvar ROLE=NAME ani ROLE=NAME*SCALE, například speedGain=0x2001.0:i32*0.001.</translation></message>
<message><source>"%1" is not the name of a SocketCAN interface, such as can0. For an adapter on a serial port, choose slcan.</source><translation>„%1“ není název rozhraní SocketCAN, jako například can0. Pro adaptér na sériovém portu zvolte slcan.</translation></message>
<message><source>"%1" is too large for a signed 64-bit number.</source><translation>„%1“ je příliš velké pro 64bitové číslo se znaménkem.</translation></message>
<message><source>"%1" is too large or too close to zero.</source><translation>„%1“ je příliš velké nebo příliš blízké nule.</translation></message>
<message><source>"%1" is too large.</source><translation>„%1“ je příliš velké.</translation></message>
<message><source>"%1" leads nowhere from "%2".</source><translation>„%1“ ze stavu „%2“ nikam nevede.</translation></message>
<message><source>"%1" may be one number or several. Remove the space, or put a comma before it.</source><translation>„%1“ může být jedno číslo i několik čísel. Odstraňte mezeru, nebo před ni vložte čárku.</translation></message>
<message><source>"%1" needs a whole number between [ and ].</source><translation>„%1“ vyžaduje mezi [ a ] celé číslo.</translation></message>
<message><source>"%1" timed out after %2 s.</source><translation>„%1“: časový limit vypršel po %2 s.</translation></message>
<message><source>"%1" was not held back.</source><translation>Nastavení „%1“ nebylo zadrženo.</translation></message>
<message><source>"%1" was refused. %2</source><translation>„%1“: odmítnuto. %2</translation></message>
<message><source>"%1" would not read back: it has quotes, a line break or the mark of a comment.</source><translation>„%1“ by nešlo zpětně přečíst: obsahuje uvozovky, konec řádku nebo znak komentáře.</translation></message>
<message><source>"%1,%2" is not a number here: write a decimal point, and no mark for thousands.</source><translation>„%1,%2“ zde není číslo: pište desetinnou tečku a žádný oddělovač tisíců.</translation></message>
<message><source>"interpolators" must be a list of three at most.</source><translation>„interpolators“ musí být seznam nejvýše tří položek.</translation></message>
<message><source>%1 "%2" is not the bytes of a %3, and is ignored.</source><translation>%1 „%2“ nejsou bajty typu %3; ignoruje se.</translation></message>
<message><source>%1 %2 in %3 s</source><translation>%1 %2 za %3 s</translation></message>
<message><source>%1 %2 to %3</source><translation>%1 %2 až %3</translation></message>
<message><source>%1 %2, cut short at %3 or %4. A quick stop ends it if the shaft then turns.</source><translation>%1 %2, přeruší se při %3 nebo %4. Pokud se pak hřídel otáčí, ukončí test rychlé zastavení.</translation></message>
<message><source>%1 (%2) cannot be mapped to a receive PDO.</source><translation>%1 (%2) nelze mapovat do přijímacího PDO.</translation></message>
<message><source>%1 (%2) cannot be mapped to a transmit PDO.</source><translation>%1 (%2) nelze mapovat do vysílacího PDO.</translation></message>
<message><source>%1 (extrapolated)</source><translation>%1 (extrapolováno)</translation></message>
<message><source>%1 (of the file)</source><translation>%1 (ze souboru)</translation></message>
<message><source>%1 (read %2 s earlier)</source><translation>%1 (přečteno o %2 s dříve)</translation></message>
<message><source>%1 (simulated)</source><translation>%1 (simulace)</translation></message>
<message><source>%1 / %2 is %3 / %4, but CAMMING4 needs it between 0.000935 and 1.</source><translation>%1 / %2 je %3 / %4, ale CAMMING4 vyžaduje hodnotu mezi 0.000935 a 1.</translation></message>
<message><source>%1 : %2 to servo %3</source><translation>%1 : %2 k servu %3</translation></message>
<message><source>%1 A</source><translation>%1 A</translation></message>
<message><source>%1 A for %2 s, cut short at %3 rpm or %4 rev.</source><translation>%1 A po dobu %2 s, přeruší se při %3 rpm nebo %4 ot.</translation></message>
<message><source>%1 A while held, cut short at %2 rpm or %3 rev.</source><translation>%1 A po dobu držení, přeruší se při %2 rpm nebo %3 ot.</translation></message>
<message><source>%1 AND %2</source><translation>%1 A %2</translation></message>
<message><source>%1 MiB</source><translation>%1 MiB</translation></message>
<message><source>%1 OR %2</source><translation>%1 NEBO %2</translation></message>
<message><source>%1 Only what comes before that place is shown.</source><translation>%1 Zobrazí se jen to, co je před tímto místem.</translation></message>
<message><source>%1 RMS</source><translation>%1 ef.</translation></message>
<message><source>%1 See servodesk --help.</source><translation>%1 Viz servodesk --help.</translation></message>
<message><source>%1 That is %2 within one sample, which the slave cannot follow.</source><translation>%1 To je %2 během jednoho vzorku, což slave nedokáže sledovat.</translation></message>
<message><source>%1 V gives too few counts. Allow more voltage and more travel.</source><translation>%1 V dává příliš málo impulzů. Povolte vyšší napětí a delší dráhu.</translation></message>
<message><source>%1 and %2 are of different families of drives.</source><translation>%1 a %2 patří k různým řadám pohonů.</translation></message>
<message><source>%1 and %2 cannot be on one line.</source><translation>%1 a %2 nemohou být na jednom řádku.</translation></message>
<message><source>%1 and %2 more</source><translation>%1 a další (%2)</translation></message>
<message><source>%1 and %2 must be from 1 to %3.</source><translation>%1 a %2 musí být od 1 do %3.</translation></message>
<message><source>%1 bytes</source><translation>%1 B</translation></message>
<message><source>%1 bytes do not fit the frame.</source><translation>%1 B se do rámce nevejde.</translation></message>
<message><source>%1 bytes in segments</source><translation>%1 B po segmentech</translation></message>
<message><source>%1 can only be written.</source><translation>%1 lze jen zapisovat.</translation></message>
<message><source>%1 cannot be a gain: that needs a numeric setting that may change while the power is on.</source><translation>%1 nemůže být zesílením: to musí být číselné nastavení, které lze měnit při zapnutém výkonu.</translation></message>
<message><source>%1 cannot be left as it is: "%2" can start motion.</source><translation>%1 nelze ponechat tak, jak je: „%2“ může spustit pohyb.</translation></message>
<message><source>%1 cannot be read, and is ignored.</source><translation>%1 nelze přečíst a ignoruje se.</translation></message>
<message><source>%1 cannot be removed: %2</source><translation>%1 nelze odstranit: %2</translation></message>
<message><source>%1 cannot be written now. %2</source><translation>%1 nyní nelze zapsat. %2</translation></message>
<message><source>%1 cannot be written: it is a folder, or its folder is missing or protected.</source><translation>%1 nelze zapsat: je to složka, nebo jeho složka chybí či je chráněna.</translation></message>
<message><source>%1 cannot be written: it is protected.</source><translation>%1 nelze zapsat: soubor je chráněn.</translation></message>
<message><source>%1 cannot change while a test is running.</source><translation>%1 nelze měnit, dokud běží test.</translation></message>
<message><source>%1 cannot depend on a register.</source><translation>%1 nemůže záviset na registru.</translation></message>
<message><source>%1 cannot hold %2 entries.</source><translation>%1 nepojme tolik položek (%2).</translation></message>
<message><source>%1 cannot hold %2.</source><translation>%1 nemůže mít hodnotu %2.</translation></message>
<message><source>%1 cannot run at %2 baud.</source><translation>%1 nemůže běžet rychlostí %2 Bd.</translation></message>
<message><source>%1 cells do not fit from %2 to codeM.</source><translation>Buňky (%1) se od %2 po codeM nevejdou.</translation></message>
<message><source>%1 changes too fast for its two halves to be read one by one.</source><translation>%1 se mění příliš rychle, než aby šlo obě poloviny přečíst postupně.</translation></message>
<message><source>%1 could be seconds or milliseconds. Write X for seconds or W for milliseconds.</source><translation>%1 může znamenat sekundy i milisekundy. Pište X pro sekundy nebo W pro milisekundy.</translation></message>
<message><source>%1 cycles were late or lost.</source><translation>Opožděné nebo ztracené cykly: %1.</translation></message>
<message><source>%1 cycles were lost while the computer was busy.</source><translation>Cykly ztracené při vytížení počítače: %1.</translation></message>
<message><source>%1 describes no object: it has no section such as [1000].</source><translation>%1 nepopisuje žádný objekt: nemá žádnou sekci jako [1000].</translation></message>
<message><source>%1 devices in the file fit. Choose one by its product code and revision:</source><translation>Vyhovuje více zařízení v souboru (%1). Vyberte jedno podle kódu výrobku a revize:</translation></message>
<message><source>%1 did not return within %2 ms, so the PLC was ended.</source><translation>%1 neskončil do %2 ms, proto bylo PLC ukončeno.</translation></message>
<message><source>%1 did not take the value: %2 was written, but %3 reads back.</source><translation>Parametr %1 hodnotu nepřijal: zapsáno %2, ale zpětně přečteno %3.</translation></message>
<message><source>%1 does not describe slave %2, which has vendor %3 and product %4.</source><translation>%1 nepopisuje slave %2, který má výrobce %3 a výrobek %4.</translation></message>
<message><source>%1 does not fit 32 bits.</source><translation>%1 se nevejde do 32 bitů.</translation></message>
<message><source>%1 does not fit the type %2, and is not used.</source><translation>%1 se nevejde do typu %2 a nepoužije se.</translation></message>
<message><source>%1 drives have the address %2. Give each its own, or name one by Bus_Position.</source><translation>Více pohonů (%1) má adresu %2. Přidělte každému vlastní, nebo jeden určete pomocí Bus_Position.</translation></message>
<message><source>%1 elements at byte %2</source><translation>prvků: %1, od bajtu %2</translation></message>
<message><source>%1 exists already, and is left as it is.</source><translation>%1 již existuje a zůstává beze změny.</translation></message>
<message><source>%1 exists on the simulator only.</source><translation>%1 existuje jen v simulátoru.</translation></message>
<message><source>%1 falls while it is pressed.</source><translation>%1 při stisku přejde na 0.</translation></message>
<message><source>%1 for %2 s, for at most %3.</source><translation>%1 po dobu %2 s, nejvýše %3.</translation></message>
<message><source>%1 for %2 s: about %3.</source><translation>%1 po dobu %2 s: asi %3.</translation></message>
<message><source>%1 has %2 bits, and registers that are %3 bytes apart reach only the lowest 16. Set Multiplier=2 in the controller's TGM.INI and multiplier=2 here. For a server that is no TG Motion, set only the latter.</source><translation>%1 má %2 bitů a registry s rozestupem %3 B obsáhnou jen nejnižších 16. Nastavte Multiplier=2 v TGM.INI řídicího systému a multiplier=2 zde. U jiného serveru než TG Motion nastavte jen to druhé.</translation></message>
<message><source>%1 has %2 bits, but is mapped with %3.</source><translation>%1 má délku %2 b, ale mapuje se s délkou %3.</translation></message>
<message><source>%1 has %2 bits, so it is no %3.</source><translation>%1 má délku %2 b, není to tedy %3.</translation></message>
<message><source>%1 has Autostart_PLC=1 but no Library, so no PLC runs.</source><translation>%1 má Autostart_PLC=1, ale nemá Library, proto žádné PLC neběží.</translation></message>
<message><source>%1 has ObjectType %2, but %3 sub-entries.</source><translation>%1 má ObjectType %2, ale počet podpoložek je %3.</translation></message>
<message><source>%1 has SubNumber %2, but %3 sub-entries.</source><translation>%1 má SubNumber %2, ale počet podpoložek je %3.</translation></message>
<message><source>%1 has another value in line %2.</source><translation>%1 má na řádku %2 jinou hodnotu.</translation></message>
<message><source>%1 has answered another request than ours.</source><translation>Server %1 odpověděl na jiný požadavek než náš.</translation></message>
<message><source>%1 has been loaded.</source><translation>Soubor %1 byl načten.</translation></message>
<message><source>%1 has changes in RAM that are not saved to EEPROM, so the drive loses them when it is switched off: %2.</source><translation>%1 má v RAM změny neuložené do EEPROM, které pohon při vypnutí napájení ztratí: %2.</translation></message>
<message><source>%1 has errors, the first in row %2.</source><translation>%1 obsahuje chyby, první na řádku %2.</translation></message>
<message><source>%1 has errors.</source><translation>%1 obsahuje chyby.</translation></message>
<message><source>%1 has leading zeros. It is read as %2.</source><translation>%1 má úvodní nuly. Čte se jako %2.</translation></message>
<message><source>%1 has more flaws than these %2.</source><translation>%1 má více vad než těchto %2.</translation></message>
<message><source>%1 has more than %2 digits.</source><translation>%1 má více než %2 číslic.</translation></message>
<message><source>%1 has no "sets".</source><translation>%1 neobsahuje „sets“.</translation></message>
<message><source>%1 has no bit "%2". Its bits are 0 to %3.</source><translation>%1 nemá bit „%2“. Má bity 0 až %3.</translation></message>
<message><source>%1 has no bits to show: only a plain integer of up to 32 bits has.</source><translation>%1 nemá bity k zobrazení: ty má jen prosté celé číslo do 32 bitů.</translation></message>
<message><source>%1 has no cam "%2", only: %3.</source><translation>%1 neobsahuje vačku „%2“, pouze: %3.</translation></message>
<message><source>%1 has no contact. %2</source><translation>%1 nemá spojení. %2</translation></message>
<message><source>%1 has no effect here. It belongs in [%2].</source><translation>%1 zde nemá účinek. Patří do [%2].</translation></message>
<message><source>%1 has no element %2.</source><translation>%1 nemá prvek %2.</translation></message>
<message><source>%1 has no key %2 in [%3].</source><translation>%1 nemá klíč %2 v [%3].</translation></message>
<message><source>%1 has no line speed, so give --line-speed.</source><translation>%1 nemá rychlost linky, zadejte tedy --line-speed.</translation></message>
<message><source>%1 has no meaning on this line.</source><translation>%1 nemá na tomto řádku význam.</translation></message>
<message><source>%1 has no option "%2". It takes %3.</source><translation>%1 nemá volbu „%2“. Přijímá %3.</translation></message>
<message><source>%1 has no statement.</source><translation>%1 neobsahuje žádný příkaz.</translation></message>
<message><source>%1 has offline edits that are in no file.</source><translation>%1 má úpravy offline, které nejsou v žádném souboru.</translation></message>
<message><source>%1 has the same code.</source><translation>%1 má stejný kód.</translation></message>
<message><source>%1 has torque, which it loses when ServoDesk leaves the bus. Make sure that its load cannot fall.</source><translation>%1 je pod momentem, který ztratí, jakmile ServoDesk opustí sběrnici. Zajistěte, aby břemeno nemohlo spadnout.</translation></message>
<message><source>%1 holds %2 values; %3 could not be read.</source><translation>Počet hodnot v %1: %2; nepodařilo se přečíst: %3.</translation></message>
<message><source>%1 holds no number.</source><translation>%1 neobsahuje číslo.</translation></message>
<message><source>%1 holds several cams. Name one: %2.</source><translation>%1 obsahuje více vaček. Uveďte jednu: %2.</translation></message>
<message><source>%1 inc</source><translation>%1 inc</translation></message>
<message><source>%1 is %2</source><translation>%1 je %2</translation></message>
<message><source>%1 is %2 here, but %3 in line %4. Keep one cam in the file.</source><translation>%1 je zde %2, ale na řádku %4 je %3. Ponechte v souboru jednu vačku.</translation></message>
<message><source>%1 is %2 ms, as ServoDesk sets it for a test. If a test was cut off, switch the drive off and on before you store or back up its settings.</source><translation>%1 je %2 ms, jak to ServoDesk nastavuje pro test. Pokud byl test přerušen, vypněte a zapněte napájení pohonu, než jeho nastavení uložíte nebo zazálohujete.</translation></message>
<message><source>%1 is %2 now, which was not verified in EEPROM.</source><translation>%1 je nyní %2, což nebylo ověřeno v EEPROM.</translation></message>
<message><source>%1 is %2, an unknown value for it.</source><translation>%1 je %2, což je zde neznámá hodnota.</translation></message>
<message><source>%1 is %2, and must be a whole number that its 32-bit register can hold.</source><translation>%1 je %2, ale musí to být celé číslo, které se vejde do jeho 32bitového registru.</translation></message>
<message><source>%1 is %2, and must be above zero.</source><translation>%1 je %2, ale musí být větší než nula.</translation></message>
<message><source>%1 is %2, and must be above zero: the value that it ramps is held.</source><translation>%1 je %2, ale musí být větší než nula: hodnota, jejíž rampu určuje, se nemění.</translation></message>
<message><source>%1 is %2, and must be from %3 to %4.</source><translation>%1 je %2, ale musí být od %3 do %4.</translation></message>
<message><source>%1 is %2, and the interpolators are 0 to 2.</source><translation>%1 je %2, ale interpolátory jsou 0 až 2.</translation></message>
<message><source>%1 is %2, which has a unit. Bind that name.</source><translation>%1 je %2, což má jednotku. Přiřaďte tento název.</translation></message>
<message><source>%1 is %2, which is out of range: it must be from %3 to %4.</source><translation>%1 je %2, což je mimo rozsah: musí být od %3 do %4.</translation></message>
<message><source>%1 is %2, which is too large.</source><translation>%1 je %2, což je příliš mnoho.</translation></message>
<message><source>%1 is %2, which names no event that the drive can capture.</source><translation>%1 je %2, což neoznačuje žádnou událost, kterou pohon umí zachytit.</translation></message>
<message><source>%1 is %2, which reaches outside its memory of %3 bytes.</source><translation>%1 je %2, což sahá mimo jeho paměť o velikosti %3 B.</translation></message>
<message><source>%1 is %2, which would close a circle of masters, so the coupling is refused.</source><translation>%1 je %2, což by uzavřelo kruh masterů, vazba je proto odmítnuta.</translation></message>
<message><source>%1 is 0, and the ratio is divided by it.</source><translation>%1 je 0 a poměr se touto hodnotou dělí.</translation></message>
<message><source>%1 is Off. Choose a mode first.</source><translation>%1 je Off. Nejprve zvolte režim.</translation></message>
<message><source>%1 is a program, not a shared library. Build it with -shared -fPIC.</source><translation>%1 je program, nikoli sdílená knihovna. Sestavte jej s -shared -fPIC.</translation></message>
<message><source>%1 is a raw address. Bind a name from the drive's address map or register list.</source><translation>%1 je přímá adresa. Přiřaďte název z mapy adres nebo seznamu registrů pohonu.</translation></message>
<message><source>%1 is above the axis's speed limit of %2.</source><translation>%1 je nad mezí rychlosti osy %2.</translation></message>
<message><source>%1 is absent on this drive (%2).</source><translation>%1 v tomto pohonu chybí (%2).</translation></message>
<message><source>%1 is already connected.</source><translation>Zařízení %1 je již připojeno.</translation></message>
<message><source>%1 is already open as %2, %3 b/s.</source><translation>Port %1 je již otevřen jako %2, %3 b/s.</translation></message>
<message><source>%1 is already open as %2.</source><translation>Port %1 je již otevřen jako %2.</translation></message>
<message><source>%1 is an address map or a register list. Connect and choose its drive first.</source><translation>%1 je mapa adres nebo seznam registrů. Nejprve připojte a zvolte příslušný pohon.</translation></message>
<message><source>%1 is an object file, not a shared library. Build it with -shared, and without -c.</source><translation>%1 je objektový soubor, nikoli sdílená knihovna. Sestavte jej s -shared a bez -c.</translation></message>
<message><source>%1 is at %2 (%3), not at %4.</source><translation>%1 je na %2 (%3), nikoli na %4.</translation></message>
<message><source>%1 is cut short or damaged. Build it again.</source><translation>Soubor %1 je neúplný nebo poškozený. Sestavte jej znovu.</translation></message>
<message><source>%1 is cut short: it ends before its content does.</source><translation>Soubor %1 je zkrácený: končí dříve než jeho obsah.</translation></message>
<message><source>%1 is empty.</source><translation>Soubor %1 je prázdný.</translation></message>
<message><source>%1 is finer than the cam's step of %2.</source><translation>%1 je jemnější než krok vačky %2.</translation></message>
<message><source>%1 is for another product: it has vendor %2 and product %3, and the drive has %4 and %5. Its objects may mean something else here.</source><translation>%1 je pro jiný výrobek: uvádí výrobce %2 a výrobek %3, pohon má %4 a %5. Jeho objekty zde mohou znamenat něco jiného.</translation></message>
<message><source>%1 is given twice. The first counts.</source><translation>Položka %1 je uvedena dvakrát. Platí první.</translation></message>
<message><source>%1 is given twice. The one in line %2 counts.</source><translation>Klíč %1 je uveden dvakrát. Platí ten na řádku %2.</translation></message>
<message><source>%1 is in a group of axis %2, not of axis %3.</source><translation>%1 je ve skupině osy %2, nikoli osy %3.</translation></message>
<message><source>%1 is in it twice.</source><translation>%1 je v něm dvakrát.</translation></message>
<message><source>%1 is in none of the lists of objects. It is loaded all the same.</source><translation>%1 není v žádném seznamu objektů. Přesto se načte.</translation></message>
<message><source>%1 is in the list twice.</source><translation>%1 je v seznamu dvakrát.</translation></message>
<message><source>%1 is in use by another program or connection.</source><translation>Port %1 je používán jiným programem nebo spojením.</translation></message>
<message><source>%1 is left out since its unit was changed.</source><translation>Kanál %1 je vynechán, protože se změnila jeho jednotka.</translation></message>
<message><source>%1 is listed, but has no section.</source><translation>%1 je v seznamu, ale nemá sekci.</translation></message>
<message><source>%1 is missing.</source><translation>Chybí %1.</translation></message>
<message><source>%1 is native code, and has not been approved.</source><translation>%1 je nativní kód a nebyl schválen.</translation></message>
<message><source>%1 is neither %2 nor %3.</source><translation>%1 není %2 ani %3.</translation></message>
<message><source>%1 is neither 0 nor at least 100 µs.</source><translation>%1 není 0 ani alespoň 100 µs.</translation></message>
<message><source>%1 is nested more than 1024 levels deep.</source><translation>%1 má více než 1024 úrovní vnoření.</translation></message>
<message><source>%1 is no EDS, DCF or ESI file.</source><translation>%1 není soubor EDS, DCF ani ESI.</translation></message>
<message><source>%1 is no ESI, and too large for an EDS: the limit is %2 MiB.</source><translation>%1 není ESI a na EDS je příliš velký: mez je %2 MiB.</translation></message>
<message><source>%1 is no documented drive type.</source><translation>%1 není dokumentovaný typ pohonu.</translation></message>
<message><source>%1 is no feed. The least is %2 mm/min.</source><translation>%1 není platný posuv. Nejmenší je %2 mm/min.</translation></message>
<message><source>%1 is no number of cycles, which is whole and not negative.</source><translation>%1 není počet cyklů; ten musí být celý a nezáporný.</translation></message>
<message><source>%1 is no number, so it cannot be plotted.</source><translation>%1 není číslo, nelze tedy vykreslit.</translation></message>
<message><source>%1 is no register. UDP reaches 0x2000.0 to 0x3FFF.0 only; the other objects need CAN or EtherCAT.</source><translation>%1 není registr. Přes UDP je dostupné jen 0x2000.0 až 0x3FFF.0; ostatní objekty vyžadují CAN nebo EtherCAT.</translation></message>
<message><source>%1 is no servo drive on this bus.</source><translation>%1 není servozesilovač na této sběrnici.</translation></message>
<message><source>%1 is no setting of a CAMMING4 device.</source><translation>%1 není nastavením zařízení CAMMING4.</translation></message>
<message><source>%1 is no time limit in seconds.</source><translation>%1 není časový limit v sekundách.</translation></message>
<message><source>%1 is no time to dwell.</source><translation>%1 není platná doba prodlevy.</translation></message>
<message><source>%1 is no whole number from 0 to %2, and is ignored.</source><translation>%1 není celé číslo od 0 do %2 a ignoruje se.</translation></message>
<message><source>%1 is not 0x1701, 0x1702 or 0x1703.</source><translation>%1 není 0x1701, 0x1702 ani 0x1703.</translation></message>
<message><source>%1 is not a code of CAMMING4.</source><translation>%1 není kód CAMMING4.</translation></message>
<message><source>%1 is not a number (NaN).</source><translation>%1 není číslo (NaN).</translation></message>
<message><source>%1 is not a project, a parameter file or a capture, nor an EDS, a DCF or an ESI.</source><translation>%1 není projekt, soubor parametrů ani záznam, ani EDS, DCF či ESI.</translation></message>
<message><source>%1 is not a shared library. Build one with cc -shared -fPIC.</source><translation>%1 není sdílená knihovna. Sestavte ji příkazem cc -shared -fPIC.</translation></message>
<message><source>%1 is not a text file, or it is damaged.</source><translation>%1 není textový soubor, nebo je poškozen.</translation></message>
<message><source>%1 is not among this axis's gains.</source><translation>%1 nepatří mezi zesílení této osy.</translation></message>
<message><source>%1 is not connected, or does not show its faults.</source><translation>Zařízení %1 není připojeno, nebo nehlásí své poruchy.</translation></message>
<message><source>%1 is not connected.</source><translation>Zařízení %1 není připojeno.</translation></message>
<message><source>%1 is not in the dictionary, so only the drive can judge it.</source><translation>%1 není ve slovníku, posoudit to tedy může jen pohon.</translation></message>
<message><source>%1 is not in the plane of G%2.</source><translation>%1 neleží v rovině G%2.</translation></message>
<message><source>%1 is not open.</source><translation>Port %1 není otevřen.</translation></message>
<message><source>%1 is not sampled. %2</source><translation>%1 se nevzorkuje. %2</translation></message>
<message><source>%1 is not supported.</source><translation>%1 není podporováno.</translation></message>
<message><source>%1 is not supported. Lengths are always in mm and feeds in mm/min, so leave it out.</source><translation>%1 není podporováno. Délky jsou vždy v mm a posuvy v mm/min, proto to vynechte.</translation></message>
<message><source>%1 is not supported. The G codes are 0 to 4, 17 to 19 and 90 to 92.</source><translation>%1 není podporováno. G-kódy jsou 0 až 4, 17 až 19 a 90 až 92.</translation></message>
<message><source>%1 is not the address of one drive.</source><translation>%1 není adresa jednoho pohonu.</translation></message>
<message><source>%1 is not the head of a Modbus TCP frame.</source><translation>%1 není hlavička rámce Modbus TCP.</translation></message>
<message><source>%1 is not used: a TGZ has the built-in dictionary, and a register list adds to it.</source><translation>%1 se nepoužije: TGZ má vestavěný slovník, který se doplňuje seznamem registrů.</translation></message>
<message><source>%1 is out of range.</source><translation>%1 je mimo rozsah.</translation></message>
<message><source>%1 is out of range: it must be from %2 to %3.</source><translation>%1 je mimo rozsah: musí být od %2 do %3.</translation></message>
<message><source>%1 is outside %2 to %3.</source><translation>%1 je mimo rozsah %2 až %3.</translation></message>
<message><source>%1 is outside the drive's address map, and a wrong write corrupts its RAM. Add --force if you are sure.</source><translation>%1 je mimo mapu adres pohonu a chybný zápis poškodí obsah jeho RAM. Jste-li si jisti, přidejte --force.</translation></message>
<message><source>%1 is partial: %2 settings could not be read.</source><translation>Záloha %1 je neúplná: některá nastavení (%2) nebylo možné přečíst.</translation></message>
<message><source>%1 is read as the bits of a real number: %2.</source><translation>%1 se čte jako bity reálného čísla: %2.</translation></message>
<message><source>%1 is read-only.</source><translation>%1 je jen ke čtení.</translation></message>
<message><source>%1 is taken only as a parameter of an M function on its line.</source><translation>%1 se přijímá jen jako parametr M-funkce na témže řádku.</translation></message>
<message><source>%1 is the address of %2 (%3), not of %4.</source><translation>%1 je adresa registru %2 (%3), nikoli %4.</translation></message>
<message><source>%1 is too far to follow: no lap of the cam repeats.</source><translation>%1 je na výpočet příliš daleko: žádný oběh vačky se neopakuje.</translation></message>
<message><source>%1 is too large. The limit is 1000000000.</source><translation>%1 je příliš velké. Mez je 1000000000.</translation></message>
<message><source>%1 is too large: it describes more than %2 entries, or more than %3 MiB of text.</source><translation>Soubor %1 je příliš velký: popisuje více než %2 položek nebo více než %3 MiB textu.</translation></message>
<message><source>%1 is unknown.</source><translation>Klíč %1 není znám.</translation></message>
<message><source>%1 is unknown. Did you mean %2?</source><translation>Klíč %1 není znám. Měli jste na mysli %2?</translation></message>
<message><source>%1 is unknown. This section has %2.</source><translation>Klíč %1 není znám. Tato sekce má %2.</translation></message>
<message><source>%1 lacks entry points: %2. A PLC defines Program_Ini and Program_01 to Program_04.</source><translation>V souboru %1 chybí vstupní body: %2. PLC definuje Program_Ini a Program_01 až Program_04.</translation></message>
<message><source>%1 lacks entry points: %2. C++ must include servodesk_plc.h and define them as it declares them.</source><translation>V souboru %1 chybí vstupní body: %2. Kód v C++ musí vložit servodesk_plc.h a definovat je tak, jak jsou tam deklarovány.</translation></message>
<message><source>%1 lies in two registers, and SDO writes one at a time: in between, the axis would head for another place. Use the CiA 402 target instead.</source><translation>%1 leží ve dvou registrech a SDO je zapisuje po jednom: osa by mezitím zamířila jinam. Použijte místo toho cíl CiA 402.</translation></message>
<message><source>%1 lists %2 addresses and codes that are not public.</source><translation>%1 uvádí nezveřejněné adresy a kódy (%2).</translation></message>
<message><source>%1 lists no objects for %2.</source><translation>%1 neuvádí pro %2 žádné objekty.</translation></message>
<message><source>%1 lists no objects for this device.</source><translation>%1 neuvádí pro toto zařízení žádné objekty.</translation></message>
<message><source>%1 may move once enabled</source><translation>%1 se po zapnutí může pohnout</translation></message>
<message><source>%1 more</source><translation>další (%1)</translation></message>
<message><source>%1 more passes after sector %2 are not drawn.</source><translation>Další průchody (%1) za sektorem %2 nejsou vykresleny.</translation></message>
<message><source>%1 must be a number, and not below zero.</source><translation>%1 musí být číslo, ne menší než nula.</translation></message>
<message><source>%1 must be a number.</source><translation>%1 musí být číslo.</translation></message>
<message><source>%1 must be a whole number from %2 to %3, not "%4".</source><translation>%1 musí být celé číslo od %2 do %3, nikoli „%4“.</translation></message>
<message><source>%1 must be above zero.</source><translation>%1 musí být větší než nula.</translation></message>
<message><source>%1 must be more than 0.</source><translation>%1 musí být větší než 0.</translation></message>
<message><source>%1 needs a drive; a file holds settings only.</source><translation>%1 vyžaduje pohon; soubor obsahuje jen nastavení.</translation></message>
<message><source>%1 needs another D-Mode. Disable the axis first.</source><translation>%1 vyžaduje jiný D-Mode. Nejprve vypněte osu.</translation></message>
<message><source>%1 needs the axis disabled.</source><translation>%1 vyžaduje vypnutou osu.</translation></message>
<message><source>%1 needs the power stage off, and that cannot be seen. %2</source><translation>%1 vyžaduje vypnutý výkonový stupeň, a to nelze zjistit. %2</translation></message>
<message><source>%1 needs the power stage off, but axis %2 is enabled. Disable it first.</source><translation>%1 vyžaduje vypnutý výkonový stupeň, ale osa %2 je zapnutá. Nejprve ji vypněte.</translation></message>
<message><source>%1 needs the power stage off, but the drive is enabled. Disable it first.</source><translation>%1 vyžaduje vypnutý výkonový stupeň, ale pohon je zapnutý. Nejprve jej vypněte.</translation></message>
<message><source>%1 needs the power stage off.</source><translation>%1 vyžaduje vypnutý výkonový stupeň.</translation></message>
<message><source>%1 needs two values or more.</source><translation>%1 vyžaduje alespoň dvě hodnoty.</translation></message>
<message><source>%1 ns</source><translation>%1 ns</translation></message>
<message><source>%1 of axis %2</source><translation>%1 osy %2</translation></message>
<message><source>%1 of node %2 cannot be read.</source><translation>%1 uzlu %2 nelze přečíst.</translation></message>
<message><source>%1 of node %2 cannot be written.</source><translation>%1 uzlu %2 nelze zapsat.</translation></message>
<message><source>%1 of slave %2 cannot be read.</source><translation>%1 zařízení slave %2 nelze přečíst.</translation></message>
<message><source>%1 of slave %2 cannot be written.</source><translation>%1 zařízení slave %2 nelze zapsat.</translation></message>
<message><source>%1 of slave %2 does not read back as it was written.</source><translation>%1 zařízení slave %2: zpětně přečtená hodnota neodpovídá zapsané.</translation></message>
<message><source>%1 of slave %2 is no number: it has %3 bytes.</source><translation>%1 zařízení slave %2 není číslo: má %3 B.</translation></message>
<message><source>%1 of slave %2 may or may not have been written.</source><translation>Objekt %1 zařízení slave %2 mohl, ale nemusel být zapsán.</translation></message>
<message><source>%1 or "%2" is bound twice.</source><translation>%1 nebo „%2“ je přiřazeno dvakrát.</translation></message>
<message><source>%1 peak</source><translation>%1 špič.</translation></message>
<message><source>%1 points over %2 %3 of the master, as a cancelling cam.</source><translation>Bodů: %1 na %2 %3 masteru, jako vratná vačka.</translation></message>
<message><source>%1 points over %2 %3 of the master, as an incremental cam.</source><translation>Bodů: %1 na %2 %3 masteru, jako inkrementální vačka.</translation></message>
<message><source>%1 reads back differently.</source><translation>%1: zpětně přečtená hodnota se liší.</translation></message>
<message><source>%1 replaces the list that the drive has now, and decides which addresses are read and written.</source><translation>%1 nahradí současný seznam pohonu a určí, které adresy se čtou a na které se zapisuje.</translation></message>
<message><source>%1 rev at %2 rpm</source><translation>%1 ot při %2 rpm</translation></message>
<message><source>%1 rises while it is pressed.</source><translation>%1 při stisku přejde na 1.</translation></message>
<message><source>%1 rpm</source><translation>%1 rpm</translation></message>
<message><source>%1 rpm for %2 s: %3 rev from the start, %4 s in all.</source><translation>%1 rpm po dobu %2 s: %3 ot od začátku, celkem %4 s.</translation></message>
<message><source>%1 rpm for %2 s: about %3 rev from the start, %4 s in all.</source><translation>%1 rpm po dobu %2 s: asi %3 ot od začátku, celkem %4 s.</translation></message>
<message><source>%1 rpm is above the drive's maximal speed of %2 rpm.</source><translation>%1 rpm je nad maximálními otáčkami pohonu %2 rpm.</translation></message>
<message><source>%1 rpm is above what the axis's limits leave, %2 rpm.</source><translation>%1 rpm je více, než dovolují meze osy, tj. %2 rpm.</translation></message>
<message><source>%1 samples a second, by %2.</source><translation>Vzorků za sekundu: %1, způsob: %2.</translation></message>
<message><source>%1 samples of %2 count as lost: the file is damaged there, or was changed while it was open.</source><translation>Vzorky (%1) z %2 se považují za ztracené: soubor je tam poškozen, nebo byl změněn, když byl otevřen.</translation></message>
<message><source>%1 settings were not compared, as a file of version 1 cannot hold them. Make a new backup.</source><translation>Některá nastavení (%1) nebyla porovnána, protože je soubor verze 1 nemůže obsahovat. Vytvořte novou zálohu.</translation></message>
<message><source>%1 should be a plain whole number. It is read as %2.</source><translation>%1 má být prosté celé číslo. Čte se jako %2.</translation></message>
<message><source>%1 slaves answer to the address of slave %2.</source><translation>Více zařízení (%1) odpovídá na adresu slave %2.</translation></message>
<message><source>%1 starts with 0, which makes it octal. It is read as %2.</source><translation>%1 začíná nulou, jde tedy o osmičkové číslo. Čte se jako %2.</translation></message>
<message><source>%1 statements</source><translation>příkazů: %1</translation></message>
<message><source>%1 step</source><translation>%1: skok</translation></message>
<message><source>%1 step with %2</source><translation>%1: skok s hodnotami %2</translation></message>
<message><source>%1 steps, every second one back.</source><translation>Počet kroků: %1, každý druhý zpět.</translation></message>
<message><source>%1 takes a 32-bit number such as 0x4F or 79, not "%2".</source><translation>%1 vyžaduje 32bitové číslo, například 0x4F nebo 79, nikoli „%2“.</translation></message>
<message><source>%1 takes text.</source><translation>%1 vyžaduje text.</translation></message>
<message><source>%1 to %2</source><translation>%1 až %2</translation></message>
<message><source>%1 was %2 and is %3</source><translation>%1: dříve %2, nyní %3</translation></message>
<message><source>%1 was built for Windows. Build its source again on this computer.</source><translation>Soubor %1 byl sestaven pro Windows. Sestavte jej ze zdrojového kódu znovu na tomto počítači.</translation></message>
<message><source>%1 was built for another architecture: %2, where this computer is %3.</source><translation>Soubor %1 byl sestaven pro jinou architekturu: %2, zatímco tento počítač je %3.</translation></message>
<message><source>%1 was built for layout %2 of the memories, and this is layout %3. Build it again with this version's servodesk_plc.h.</source><translation>Soubor %1 byl sestaven pro rozložení pamětí %2, ale zde je rozložení %3. Sestavte jej znovu se servodesk_plc.h této verze.</translation></message>
<message><source>%1 was calm up to %2, where %3 ended the search.</source><translation>%1: klidný chod až do %2; důvod ukončení hledání: %3.</translation></message>
<message><source>%1 was disconnected. %2</source><translation>Klient %1 byl odpojen. %2</translation></message>
<message><source>%1 was not built with servodesk_plc.h, so its layout of the memories is unknown.</source><translation>Soubor %1 nebyl sestaven se servodesk_plc.h, proto jeho rozložení pamětí není známo.</translation></message>
<message><source>%1 was not saved: writing fell behind the cycle, and rows were lost at %2 s. Record fewer registers, or leave out --realtime.</source><translation>Soubor %1 nebyl uložen: zápis nestačil cyklu a v čase %2 s se ztratily řádky. Zaznamenávejte méně registrů, nebo vynechte --realtime.</translation></message>
<message><source>%1 was refused. %2</source><translation>%1: odmítnuto. %2</translation></message>
<message><source>%1 was sent but could not be read back. %2</source><translation>Hodnota %1 byla odeslána, ale nepodařilo se ji zpětně přečíst. %2</translation></message>
<message><source>%1 was set to %2 after the restore.</source><translation>Hodnota %1 byla po obnovení nastavena na %2.</translation></message>
<message><source>%1 went away. Was the adapter unplugged?</source><translation>Port %1 zmizel. Nebyl adaptér odpojen?</translation></message>
<message><source>%1 while held, and %2 to stop.</source><translation>%1 po dobu držení a %2 na zastavení.</translation></message>
<message><source>%1 would go to %2 mm, and the travel of servo %3 ends at %4 mm.</source><translation>Osa %1 by jela na %2 mm, ale rozsah pojezdu serva %3 končí na %4 mm.</translation></message>
<message><source>%1 would have errors, so it was left as it is.</source><translation>Soubor %1 by obsahoval chyby, zůstal proto beze změny.</translation></message>
<message><source>%1 written and verified, %2 already right, %3 held back, %4 not written.</source><translation>Zapsáno a ověřeno: %1, již správně: %2, zadrženo: %3, nezapsáno: %4.</translation></message>
<message><source>%1 µs</source><translation>%1 µs</translation></message>
<message><source>%1 µs is no cycle time. Use 100, 200, 250, 500, or 1000 to 10000 in steps of 1000.</source><translation>%1 µs není platná doba cyklu. Použijte 100, 200, 250, 500, nebo 1000 až 10000 po 1000.</translation></message>
<message><source>%1%2 is out of range.</source><translation>%1%2 je mimo rozsah.</translation></message>
<message><source>%1, %2 bytes</source><translation>%1, %2 B</translation></message>
<message><source>%1, CCW</source><translation>%1, CCW</translation></message>
<message><source>%1, CW</source><translation>%1, CW</translation></message>
<message><source>%1, axis %2</source><translation>%1, osa %2</translation></message>
<message><source>%1, axis %2: %3</source><translation>%1, osa %2: %3</translation></message>
<message><source>%1, bit %2</source><translation>%1, bit %2</translation></message>
<message><source>%1, clockwise</source><translation>%1, po směru hodinových ručiček</translation></message>
<message><source>%1, column %2</source><translation>%1, sloupec %2</translation></message>
<message><source>%1, correct</source><translation>%1, správný</translation></message>
<message><source>%1, counterclockwise</source><translation>%1, proti směru hodinových ručiček</translation></message>
<message><source>%1, cycl.</source><translation>%1, cykl.</translation></message>
<message><source>%1, cycloidal</source><translation>%1, cykloidní</translation></message>
<message><source>%1, error</source><translation>%1, chyba</translation></message>
<message><source>%1, in counts</source><translation>%1, v impulzech</translation></message>
<message><source>%1, index</source><translation>%1, index</translation></message>
<message><source>%1, line %2: %3</source><translation>%1, řádek %2: %3</translation></message>
<message><source>%1, line %2: this is not valid JSON (%3).</source><translation>%1, řádek %2: toto není platný JSON (%3).</translation></message>
<message><source>%1, unit %2</source><translation>%1, jednotka %2</translation></message>
<message><source>%1, which runs a PLC, could not be started: %2</source><translation>Program %1, ve kterém běží PLC, se nepodařilo spustit: %2</translation></message>
<message><source>%1, without the steps</source><translation>%1, bez skoků</translation></message>
<message><source>%1, working counter %2</source><translation>%1, pracovní čítač %2</translation></message>
<message><source>%1: "%2" is not a number.</source><translation>%1: „%2“ není číslo.</translation></message>
<message><source>%1: "%2" is not a whole number from %3 to %4.</source><translation>%1: „%2“ není celé číslo od %3 do %4.</translation></message>
<message><source>%1: "%2" is not a whole number from 0 to %3.</source><translation>%1: „%2“ není celé číslo od 0 do %3.</translation></message>
<message><source>%1: "%2" is not one of %3.</source><translation>%1: „%2“ není žádná z hodnot %3.</translation></message>
<message><source>%1: %2</source><translation>%1: %2</translation></message>
<message><source>%1: %2 is not a multiple of %3.</source><translation>%1: %2 není násobkem %3.</translation></message>
<message><source>%1: %2 is not a whole number.</source><translation>%1: %2 není celé číslo.</translation></message>
<message><source>%1: %2 is out of range (%3).</source><translation>%1: %2 je mimo rozsah (%3).</translation></message>
<message><source>%1: %2 samples a second.</source><translation>%1: vzorků za sekundu: %2.</translation></message>
<message><source>%1: %2 to %3</source><translation>%1: z %2 na %3</translation></message>
<message><source>%1: %2 would be stored as 0. The smallest step is %3.</source><translation>%1: %2 by se uložilo jako 0. Nejmenší krok je %3.</translation></message>
<message><source>%1: OK</source><translation>%1: OK</translation></message>
<message><source>%1: a TGA has words and dwords only, so the type is i16, u16, i32 or u32.</source><translation>%1: TGA má jen slova a dvojslova, typ je tedy i16, u16, i32 nebo u32.</translation></message>
<message><source>%1: a TGA's addresses end at 0xFFFF.</source><translation>%1: adresy TGA končí na 0xFFFF.</translation></message>
<message><source>%1: a register has 32 bits. Write i32 or u32, or i64 or u64 for two neighbours in one group.</source><translation>%1: registr má 32 bitů. Zadejte i32 nebo u32, případně i64 nebo u64 pro dva sousední registry jedné skupiny.</translation></message>
<message><source>%1: from %2 to %3 %4</source><translation>%1: z %2 na %3 %4</translation></message>
<message><source>%1: no register is at byte %2 of TGM_Data with Offset %3 and Multiplier %4.</source><translation>%1: na bajtu %2 v TGM_Data neleží při hodnotách Offset %3 a Multiplier %4 žádný registr.</translation></message>
<message><source>%1: no row has an address.</source><translation>%1: žádný řádek nemá adresu.</translation></message>
<message><source>%1: peak %2 %4, in the backup %3 %4.</source><translation>%1: špička %2 %4, v záloze %3 %4.</translation></message>
<message><source>%1: the code of "%2" is unknown.</source><translation>%1: kód „%2“ není znám.</translation></message>
<message><source>%1: the index must be 0 to %2.</source><translation>%1: index musí být 0 až %2.</translation></message>
<message><source>%1: the scale is unknown.</source><translation>%1: měřítko není známo.</translation></message>
<message><source>%1:%2: error: %3</source><translation>%1:%2: chyba: %3</translation></message>
<message><source>%1:%2: warning: %3</source><translation>%1:%2: varování: %3</translation></message>
<message><source>%1; partial, as %2 more could not be read</source><translation>%1; neúplné, další (%2) nebylo možné přečíst</translation></message>
<message><source>%1=%2 is not a node id, which is from 1 to 127.</source><translation>%1=%2 není číslo uzlu; to je od 1 do 127.</translation></message>
<message><source>%1=%2 is not one of %3.</source><translation>%1=%2 není žádná z hodnot %3.</translation></message>
<message><source>, axis %1: %2</source><translation>, osa %1: %2</translation></message>
<message><source>--can cannot take %1=%2. It takes adapter, a node from 1 to 127, and a bitrate of 10, 20, 50, 100, 125, 250, 500, 800 or 1000 kbit/s, as in bitrate=500000.</source><translation>--can nepřijímá %1=%2. Přijímá adapter, node od 1 do 127 a bitrate 10, 20, 50, 100, 125, 250, 500, 800 nebo 1000 kbit/s, například bitrate=500000.</translation></message>
<message><source>--out would overwrite %1.</source><translation>Volba --out by přepsala %1.</translation></message>
<message><source>--screenshot needs a folder.</source><translation>--screenshot vyžaduje složku.</translation></message>
<message><source>--store cannot save this kind of device to its EEPROM, so nothing was written. %1</source><translation>--store neumí u tohoto druhu zařízení ukládat do EEPROM, nic proto nebylo zapsáno. %1</translation></message>
<message><source>--sync is for a CANopen node.</source><translation>--sync je pro uzel CANopen.</translation></message>
<message><source>--udp takes ADDRESS:PORT, as in 127.0.0.1:5020, and not "%1".</source><translation>--udp vyžaduje ADDRESS:PORT, například 127.0.0.1:5020, nikoli „%1“.</translation></message>
<message><source>--with takes LABEL=DEVICE, as in feed=tga:/dev/ttyUSB1, not "%1".</source><translation>--with vyžaduje LABEL=DEVICE, například feed=tga:/dev/ttyUSB1, nikoli „%1“.</translation></message>
<message><source>-1, 0 or 1</source><translation>-1, 0 nebo 1</translation></message>
<message><source>0.25 unless given</source><translation>Výchozí 0.25</translation></message>
<message><source>24 V supply</source><translation>napájení 24 V</translation></message>
<message><source>30 unless given</source><translation>Výchozí 30</translation></message>
<message><source>5th degree</source><translation>5. stupeň</translation></message>
<message><source>7th degree</source><translation>7. stupeň</translation></message>
<message><source>&lt;%1&gt; lacks &lt;%2&gt;.</source><translation>V &lt;%1&gt; chybí &lt;%2&gt;.</translation></message>
<message><source>A CAMMING4 device has names, not addresses.</source><translation>Zařízení CAMMING4 má názvy, nikoli adresy.</translation></message>
<message><source>A CAMMING4 device is calibrated in the window's Tuning workspace.</source><translation>Zařízení CAMMING4 se kalibruje v okně, v pracovním prostoru Ladění.</translation></message>
<message><source>A CAMMING4 device is moving it, so the write was dropped.</source><translation>Pohybuje jím zařízení CAMMING4, zápis byl proto zahozen.</translation></message>
<message><source>A CAMMING4 device is moving this axis.</source><translation>Touto osou pohybuje zařízení CAMMING4.</translation></message>
<message><source>A CAN bus cannot run at %1 bit/s.</source><translation>Sběrnice CAN nemůže běžet rychlostí %1 bit/s.</translation></message>
<message><source>A CANopen device needs its node, from 1 to 127, as in canopen:can0?node=3. A scan finds it.</source><translation>Zařízení CANopen vyžaduje číslo uzlu od 1 do 127, například canopen:can0?node=3. Najde je prohledání sběrnice.</translation></message>
<message><source>A CANopen node needs no address map.</source><translation>Uzel CANopen nepotřebuje mapu adres.</translation></message>
<message><source>A G-code program is commanding this axis.</source><translation>Tuto osu ovládá program v G-kódu.</translation></message>
<message><source>A Modbus server takes a variable list, and no address map.</source><translation>Server Modbus používá seznam proměnných, nikoli mapu adres.</translation></message>
<message><source>A PLC's shared library; else the INI's, if it has Autostart_PLC=1</source><translation>Sdílená knihovna PLC; jinak ta z INI, má-li Autostart_PLC=1</translation></message>
<message><source>A TGA keeps running if the link dies, so this test needs your confirmation that a hardware stop is within reach.</source><translation>TGA při výpadku spojení běží dál, tento test proto vyžaduje vaše potvrzení, že máte na dosah hardwarové zastavení.</translation></message>
<message><source>A TGA; prints "ready" and runs until interrupted</source><translation>TGA; vypíše „ready“ a běží do přerušení</translation></message>
<message><source>A TGM.INI with the cycle time, the axes and their limits</source><translation>TGM.INI s dobou cyklu, osami a jejich mezemi</translation></message>
<message><source>A TGZ is documented for cycles of 250, 500, 1000 and 2000 µs only.</source><translation>TGZ je dokumentován jen pro cykly 250, 500, 1000 a 2000 µs.</translation></message>
<message><source>A TGZ takes a register list, not an address map.</source><translation>TGZ používá seznam registrů, nikoli mapu adres.</translation></message>
<message><source>A TGZ takes exactly one PDO in each direction.</source><translation>TGZ přijímá právě jedno PDO v každém směru.</translation></message>
<message><source>A TGZ, a CiA 402 drive and an I/O terminal</source><translation>TGZ, pohon CiA 402 a terminál I/O</translation></message>
<message><source>A TGZ-S</source><translation>TGZ-S</translation></message>
<message><source>A TGZ; prints "ready" and runs until interrupted</source><translation>TGZ; vypíše „ready“ a běží do přerušení</translation></message>
<message><source>A capture was delayed while the device recalculated.</source><translation>Zachycení se zpozdilo, protože zařízení přepočítávalo.</translation></message>
<message><source>A carriage joins the line, cuts, pulls the piece ahead and returns.</source><translation>Vozík se synchronizuje s linkou, odřízne kus, odtáhne jej vpřed a vrátí se.</translation></message>
<message><source>A change of %1 could move the shaft. Disable servo %2 first.</source><translation>Změna %1 by mohla pohnout hřídelí. Nejprve vypněte servo %2.</translation></message>
<message><source>A channel cannot be calculated from itself: %1 → %2.</source><translation>Kanál nelze počítat z něj samého: %1 → %2.</translation></message>
<message><source>A channel has no name.</source><translation>Kanál nemá název.</translation></message>
<message><source>A channel is needed here, to give the times of the samples.</source><translation>Zde je třeba kanál, který určí časy vzorků.</translation></message>
<message><source>A channel, a number or a function is expected.</source><translation>Očekává se kanál, číslo nebo funkce.</translation></message>
<message><source>A check of axis %1 is open: %2</source><translation>Zbývá kontrola osy %1: %2</translation></message>
<message><source>A closing bracket is expected.</source><translation>Očekává se uzavírací závorka.</translation></message>
<message><source>A comma in %1 could be a decimal comma. Write a decimal point, and a space after a comma between values.</source><translation>Čárka v %1 by mohla být desetinná. Pište desetinnou tečku a za čárkou mezi hodnotami mezeru.</translation></message>
<message><source>A comma only separates arguments. Write decimals with a point.</source><translation>Čárka jen odděluje argumenty. Desetinná čísla pište s tečkou.</translation></message>
<message><source>A comma or a closing bracket is expected.</source><translation>Očekává se čárka nebo uzavírací závorka.</translation></message>
<message><source>A command was refused in the device's present state.</source><translation>Povel byl v současném stavu zařízení odmítnut.</translation></message>
<message><source>A coordinate needs G0, G1, G2 or G3 before it.</source><translation>Před souřadnicí musí být G0, G1, G2 nebo G3.</translation></message>
<message><source>A coupled axis has no absolute target. Move it by a distance.</source><translation>Osa ve vazbě nemá absolutní cíl. Posuňte ji o vzdálenost.</translation></message>
<message><source>A cycle of %1 µs or more is advised: at %2 µs the drives will miss set-points.</source><translation>Doporučuje se cyklus %1 µs nebo delší: při %2 µs budou pohonům chybět žádané hodnoty.</translation></message>
<message><source>A cycle of %1 µs or more suits this computer.</source><translation>Tomuto počítači vyhovuje cyklus %1 µs nebo delší.</translation></message>
<message><source>A description from slave %1 is cut short.</source><translation>Popis od slave %1 je zkrácený.</translation></message>
<message><source>A distance is limited to %1 inc either way.</source><translation>Vzdálenost je omezena na %1 inc v každém směru.</translation></message>
<message><source>A drive on CAN needs its node, from 1 to 63, as in tga-can:can0?node=3.</source><translation>Pohon na CAN vyžaduje číslo uzlu od 1 do 63, například tga-can:can0?node=3.</translation></message>
<message><source>A drum cuts at the line's speed, and makes up the difference between cuts.</source><translation>Buben řeže rychlostí linky a rozdíl vyrovnává mezi řezy.</translation></message>
<message><source>A dry run needs a CAMMING4 device of its own, and all %1 are open, hold settings, lead another one or are named by the recipe.</source><translation>Běh nanečisto potřebuje vlastní zařízení CAMMING4, ale všechna (%1) jsou otevřena, obsahují nastavení, vedou jiné zařízení nebo je uvádí receptura.</translation></message>
<message><source>A fault ended the test: %1.</source><translation>Test ukončila porucha: %1.</translation></message>
<message><source>A fault of %1</source><translation>Porucha: %1</translation></message>
<message><source>A fault of any drive</source><translation>Porucha kteréhokoli pohonu</translation></message>
<message><source>A fieldbus controller has the axis. The test takes it away until the axis is disabled.</source><translation>Osu ovládá řídicí jednotka na sběrnici. Test jí osu odebere až do vypnutí osy.</translation></message>
<message><source>A file is being recorded. Stop that first.</source><translation>Probíhá záznam do souboru. Nejprve jej zastavte.</translation></message>
<message><source>A file, a device, or the word defaults</source><translation>Soubor, zařízení nebo slovo defaults</translation></message>
<message><source>A filter at %1 Hz needs more than %2 samples a second, and its signal has %3.</source><translation>Filtr na %1 Hz vyžaduje více než %2 vzorků za sekundu a jeho signál má %3.</translation></message>
<message><source>A filter test takes filter settings only, which switch it on.</source><translation>Test filtru přijímá jen nastavení filtru, která jej zapínají.</translation></message>
<message><source>A first trial had proved %1, which stay in RAM.</source><translation>První zkouška ověřila hodnoty %1, které zůstávají v RAM.</translation></message>
<message><source>A fragment of the slave's reply is missing.</source><translation>Chybí fragment odpovědi slave.</translation></message>
<message><source>A frequency response needs a signal added in every cycle, which only the motion core on EtherCAT can do.</source><translation>Frekvenční charakteristika vyžaduje přičítat signál v každém cyklu, což umí jen pohybové jádro na EtherCAT.</translation></message>
<message><source>A gain must be a number, and not below zero.</source><translation>Zesílení musí být číslo, ne menší než nula.</translation></message>
<message><source>A guide lays the wire across a spool and back, and waits at each flange.</source><translation>Rozvaděč ukládá drát po šířce cívky tam a zpět a u každého čela čeká.</translation></message>
<message><source>A hardware stop is within reach</source><translation>Hardwarové zastavení je na dosah</translation></message>
<message><source>A jog needs the position units of a turn. Give them under Units.</source><translation>Ruční posuv vyžaduje počet jednotek polohy na otáčku. Zadejte jej v části Jednotky.</translation></message>
<message><source>A jump leads to a row that starts from rest, while the slave still moves.</source><translation>Skok vede na řádek, který začíná z klidu, zatímco se slave ještě pohybuje.</translation></message>
<message><source>A lane for each channel</source><translation>Pruh pro každý kanál</translation></message>
<message><source>A lane for each unit</source><translation>Pruh pro každou jednotku</translation></message>
<message><source>A lap of %1 increments of the master is beyond GEAR's ratio.</source><translation>Oběh o délce %1 inkrementů masteru je mimo možnosti poměru GEAR.</translation></message>
<message><source>A last backup of the old drive</source><translation>Poslední záloha starého pohonu</translation></message>
<message><source>A layer takes %1 with its dwell. Between the ramps the mean pitch is %2 %3/%4.</source><translation>Vrstva zabere i s prodlevou %1. Mezi rampami je střední stoupání %2 %3/%4.</translation></message>
<message><source>A limit must be above zero, or be left out.</source><translation>Mez musí být větší než nula, nebo ji vynechte.</translation></message>
<message><source>A load that can fall needs a brake that closes before the power goes. Check that it holds, and that it opens on enabling. Skip it if there is none.</source><translation>Břemeno, které může spadnout, potřebuje brzdu, která zabrzdí dříve, než se odpojí výkon. Ověřte, že drží a že při zapnutí odbrzdí. Pokud žádná není, přeskočte.</translation></message>
<message><source>A motor that runs away is disabled, and then coasts.</source><translation>Motor, který se nekontrolovaně rozběhne, se vypne a pak volně dobíhá.</translation></message>
<message><source>A move is limited to %1 rev either way.</source><translation>Pohyb je omezen na %1 ot v každém směru.</translation></message>
<message><source>A move is still running.</source><translation>Pohyb stále běží.</translation></message>
<message><source>A move or a dry run is commanding this axis.</source><translation>Tuto osu řídí pohyb nebo běh nanečisto.</translation></message>
<message><source>A notch at %1 Hz, with a pole damping of %2 and a depth of %3 dB, would allow a speed gain %4 % higher.</source><translation>Pásmová zádrž na %1 Hz s tlumením pólů %2 a hloubkou %3 dB by dovolila zesílení rychlosti o %4 % vyšší.</translation></message>
<message><source>A number is missing.</source><translation>Chybí číslo.</translation></message>
<message><source>A parameter file holds names, not addresses.</source><translation>Soubor parametrů obsahuje názvy, nikoli adresy.</translation></message>
<message><source>A picture's name must end in .png or .svg: %1</source><translation>Název obrázku musí končit na .png nebo .svg: %1</translation></message>
<message><source>A point table for TG Motion's GEAR, with a smooth return. CAMMING4 cannot run it.</source><translation>Tabulka bodů pro GEAR v TG Motion, s plynulým návratem. CAMMING4 ji nemůže spustit.</translation></message>
<message><source>A point table has from %1 to %2 points.</source><translation>Tabulka bodů má od %1 do %2 bodů.</translation></message>
<message><source>A point table has no codeM, so it switches no output.</source><translation>Tabulka bodů nemá codeM, nespíná tedy žádný výstup.</translation></message>
<message><source>A positive voltage counts downwards, so the closed loop would run away. Reverse the counts with CNTREV or CNTDIR, or the drive's direction.</source><translation>Při kladném napětí se čítá dolů, osa by tedy v uzavřené smyčce nekontrolovaně ujela. Obraťte čítání pomocí CNTREV nebo CNTDIR, nebo směr pohonu.</translation></message>
<message><source>A preset needs a name.</source><translation>Předvolba musí mít název.</translation></message>
<message><source>A preset that comes with ServoDesk cannot be deleted.</source><translation>Předvolbu dodanou s programem ServoDesk nelze smazat.</translation></message>
<message><source>A recipe can write, so take control of an axis first.</source><translation>Receptura může zapisovat, proto nejprve převezměte řízení některé osy.</translation></message>
<message><source>A recipe is commanding this axis.</source><translation>Tuto osu řídí receptura.</translation></message>
<message><source>A recipe is still running.</source><translation>Receptura stále běží.</translation></message>
<message><source>A register needs a type, such as i16.</source><translation>Registr vyžaduje typ, např. i16.</translation></message>
<message><source>A reply that nothing waits for was dropped.</source><translation>Odpověď, na kterou nic nečeká, byla zahozena.</translation></message>
<message><source>A request of %1 bytes with a reply of %2 does not fit: each may have %3.</source><translation>Požadavek o %1 B s odpovědí o %2 B se nevejde: každý z nich smí mít %3 B.</translation></message>
<message><source>A reset</source><translation>Reset</translation></message>
<message><source>A resonance above %1 Hz cannot be seen.</source><translation>Rezonanci nad %1 Hz nelze zjistit.</translation></message>
<message><source>A resonance above half the link's sample rate cannot be seen; the first speed step shows that rate.</source><translation>Rezonanci nad polovinou vzorkovací frekvence spojení nelze zjistit; tuto frekvenci ukáže první skok rychlosti.</translation></message>
<message><source>A resonance lies above %1 Hz, where the good data end. Measure with a shorter cycle or a larger amplitude.</source><translation>Rezonance leží nad %1 Hz, kde použitelná data končí. Měřte s kratším cyklem nebo větší amplitudou.</translation></message>
<message><source>A restore of a drive of this family was not finished, and its record %1 is unreadable. Check the drive against its backup, then discard the record. %2</source><translation>Obnovení pohonu této řady nebylo dokončeno a jeho záznam %1 je nečitelný. Porovnejte pohon s jeho zálohou a pak záznam zahoďte. %2</translation></message>
<message><source>A restore to %1 was not finished, and this may be that drive. Its settings are being compared: try again in a moment.</source><translation>Obnovení do %1 nebylo dokončeno a může jít o tento pohon. Jeho nastavení se porovnávají: zkuste to za chvíli znovu.</translation></message>
<message><source>A restore was cut short, so the drive may hold only part of it. The settings from before are in %1</source><translation>Obnovení bylo přerušeno, pohon tedy může obsahovat jen jeho část. Původní nastavení jsou v %1</translation></message>
<message><source>A rollback was not finished, so the drive holds a mix of settings. Roll back again.</source><translation>Vrácení zpět nebylo dokončeno, pohon tedy obsahuje směs nastavení. Vraťte je zpět znovu.</translation></message>
<message><source>A set-point or a command is never replayed.</source><translation>Žádaná hodnota ani povel se nikdy znovu nezapisují.</translation></message>
<message><source>A slave has dropped out of the bus.</source><translation>Slave vypadl ze sběrnice.</translation></message>
<message><source>A slow jog runs smoothly both ways.</source><translation>Pomalý ruční posuv běží plynule oběma směry.</translation></message>
<message><source>A slow move at a low current shows wrong phases, poles or alignment before they can do harm.</source><translation>Pomalý pohyb s malým proudem odhalí chybné fáze, póly nebo sfázování dříve, než mohou uškodit.</translation></message>
<message><source>A start-up command of its ESI failed. %1</source><translation>Spouštěcí povel z jeho ESI selhal. %1</translation></message>
<message><source>A step lasts from 0 to 3600 s, and there are from 1 to 10000 steps.</source><translation>Skok trvá od 0 do 3600 s a počet skoků je od 1 do 10000.</translation></message>
<message><source>A step needs a size, and a duration above zero and of at most %1 s.</source><translation>Skok musí mít velikost a dobu větší než nula a nejvýše %1 s.</translation></message>
<message><source>A table may have 2 GiB at most.</source><translation>Tabulka smí mít nejvýše 2 GiB.</translation></message>
<message><source>A table of %1 elements at byte %2 does not fit TGM_Cam_Profile.</source><translation>Tabulka o %1 prvcích od bajtu %2 se nevejde do TGM_Cam_Profile.</translation></message>
<message><source>A test is being recorded.</source><translation>Probíhá záznam testu.</translation></message>
<message><source>A test is still running.</source><translation>Test stále běží.</translation></message>
<message><source>A test's settings are still in the drive. Do not store them: take control again and put yours back.</source><translation>V pohonu stále jsou nastavení testu. Neukládejte je: znovu převezměte řízení a vraťte svá nastavení.</translation></message>
<message><source>A test's settings would be stored. Put yours back first.</source><translation>Uložila by se nastavení testu. Nejprve vraťte svá nastavení.</translation></message>
<message><source>A time limit</source><translation>Časový limit</translation></message>
<message><source>A travel or a ratio may be at most %1.</source><translation>Dráha nebo poměr smí být nejvýše %1.</translation></message>
<message><source>A trigger has %1 conditions at most.</source><translation>Nejvyšší počet podmínek spouště je %1.</translation></message>
<message><source>A trigger's levels must be numbers.</source><translation>Úrovně spouště musí být čísla.</translation></message>
<message><source>A tuning test is commanding this axis.</source><translation>Tuto osu řídí test ladění.</translation></message>
<message><source>A value is missing or out of range.</source><translation>Některá hodnota chybí nebo je mimo rozsah.</translation></message>
<message><source>A very low resonance takes up to three times as long.</source><translation>Při velmi nízké rezonanci to trvá až třikrát déle.</translation></message>
<message><source>A virtual axis has no regulator to tune.</source><translation>Virtuální osa nemá regulátor, který by šlo ladit.</translation></message>
<message><source>A wait for the master (160) must come before any motion, jump or other wait.</source><translation>Čekání na master (160) musí předcházet každému pohybu, skoku i jinému čekání.</translation></message>
<message><source>A write</source><translation>Zápis</translation></message>
<message><source>A write over Modbus can start the machine, and Stop does not reach it. Keep its own emergency stop at hand.</source><translation>Zápis přes Modbus může spustit stroj a Stop na něj nepůsobí. Mějte po ruce jeho vlastní nouzové zastavení.</translation></message>
<message><source>About %1 s.</source><translation>Asi %1 s.</translation></message>
<message><source>Above the line's, after the cut. 0 for none.</source><translation>Nad rychlost linky, po řezu. 0 znamená žádné.</translation></message>
<message><source>Accelerate</source><translation>Zrychlit</translation></message>
<message><source>Accelerate from rest</source><translation>Zrychlit z klidu</translation></message>
<message><source>Accelerate to master speed</source><translation>Zrychlit na rychlost masteru</translation></message>
<message><source>Acceleration</source><translation>Zrychlení</translation></message>
<message><source>Access "%1" is not ro, wo or rw. The entry is taken to be read-only.</source><translation>Access „%1“ není ro, wo ani rw. Položka se považuje za určenou jen ke čtení.</translation></message>
<message><source>AccessType "%1" is not ro, wo, rw, rwr, rww or const. The entry is taken to be read-only.</source><translation>AccessType „%1“ není ro, wo, rw, rwr, rww ani const. Položka se považuje za určenou jen ke čtení.</translation></message>
<message><source>Acts at once.</source><translation>Uplatní se ihned.</translation></message>
<message><source>Acts at the next SYNC.</source><translation>Uplatní se při příštím SYNC.</translation></message>
<message><source>Add the columns kind and note</source><translation>Přidat sloupce kind a note</translation></message>
<message><source>Adds %1 for %2 ms while the drive holds its place, to within %3 rev.</source><translation>Přidá %1 na %2 ms, zatímco pohon drží polohu v toleranci %3 ot.</translation></message>
<message><source>Advice</source><translation>Doporučení</translation></message>
<message><source>After the cut, %1 % of extra speed opens a gap of %2.</source><translation>Po řezu vytvoří rychlost vyšší o %1 % mezeru %2.</translation></message>
<message><source>All %1 settings came back from EEPROM.</source><translation>Všechna nastavení (%1) se načetla z EEPROM.</translation></message>
<message><source>All in one lane</source><translation>Vše v jednom pruhu</translation></message>
<message><source>Allow a raw write outside the address map</source><translation>Povolit přímý zápis mimo mapu adres</translation></message>
<message><source>Also write values that can start motion</source><translation>Zapsat i hodnoty, které mohou spustit pohyb</translation></message>
<message><source>An EtherCAT slave needs no address map.</source><translation>Slave EtherCAT nepotřebuje mapu adres.</translation></message>
<message><source>An SLCAN adapter cannot run at %1 bit/s. The usual rates are 125000, 250000, 500000 and 1000000.</source><translation>Adaptér SLCAN nemůže běžet rychlostí %1 bit/s. Obvyklé rychlosti jsou 125000, 250000, 500000 a 1000000.</translation></message>
<message><source>An address map gives this drive more parameters.</source><translation>Mapa adres zpřístupní další parametry tohoto pohonu.</translation></message>
<message><source>An anti-resonance lies near or below %1 Hz, where the good data begin, so the load's inertia is not seen.</source><translation>Antirezonance leží blízko %1 Hz, kde začínají použitelná data, nebo níže, moment setrvačnosti zátěže proto není vidět.</translation></message>
<message><source>An arc in G%1 needs either its centre (%2, %3) or its radius (R).</source><translation>Oblouk v G%1 vyžaduje buď střed (%2, %3), nebo poloměr (R).</translation></message>
<message><source>An axis's speed limit or acceleration limit is not above zero.</source><translation>Mez rychlosti nebo zrychlení některé osy není větší než nula.</translation></message>
<message><source>An embedded controller needs 0 here. Program_01 runs freely.</source><translation>Vestavěný řídicí systém zde vyžaduje 0. Program_01 běží volně.</translation></message>
<message><source>An embedded controller needs a multiple of 200 µs. ServoDesk takes %1 µs.</source><translation>Vestavěný řídicí systém vyžaduje násobek 200 µs. ServoDesk použije %1 µs.</translation></message>
<message><source>An emergency stop command ended the program.</source><translation>Program byl ukončen povelem nouzového zastavení.</translation></message>
<message><source>An error has put %1 in %2. %3</source><translation>Chyba převedla %1 do stavu %2. %3</translation></message>
<message><source>An index</source><translation>Index</translation></message>
<message><source>An interpolator moves axes that are not the PLC's, so it may only stop that one, and write its M_Func and Rel_Speed.</source><translation>Interpolátor pohybuje osami, které nepatří PLC, proto jej PLC smí jen zastavit a zapisovat jeho M_Func a Rel_Speed.</translation></message>
<message><source>An operator such as + or * is expected before "%1".</source><translation>Před „%1“ se očekává operátor, například + nebo *.</translation></message>
<message><source>Angle of the vector, in radians</source><translation>Úhel vektoru, v radiánech</translation></message>
<message><source>Another axis is already called "%1".</source><translation>Název „%1“ již má jiná osa.</translation></message>
<message><source>Another channel is already named "%1".</source><translation>Název „%1“ již má jiný kanál.</translation></message>
<message><source>Another controller sends node %1 its RPDO %2 (%3). The drive would obey that, even after Stop. Stop or disconnect the controller first.</source><translation>Jiná řídicí jednotka posílá uzlu %1 jeho RPDO %2 (%3). Pohon by se jím řídil, a to i po povelu Stop. Nejprve řídicí jednotku zastavte nebo odpojte.</translation></message>
<message><source>Another device is in the place of %1, so it is not started. Become master again.</source><translation>Na místě zařízení %1 je jiné zařízení, proto se nespustí. Znovu se staňte masterem.</translation></message>
<message><source>Another device was chosen meanwhile.</source><translation>Mezitím bylo zvoleno jiné zařízení.</translation></message>
<message><source>Another drive answers at %1, which the spare is to take. Disconnect the old drive first.</source><translation>Na adrese %1, kterou má převzít náhradní pohon, odpovídá jiný pohon. Nejprve odpojte starý pohon.</translation></message>
<message><source>Another drive answers now (firmware %1), so control was given up.</source><translation>Nyní odpovídá jiný pohon (firmware %1), řízení bylo proto ukončeno.</translation></message>
<message><source>Another master has started on %1.</source><translation>Na %1 se spustil jiný master.</translation></message>
<message><source>Another master sends SDOs to node %1. A node serves one at a time, so transfers of either may fail.</source><translation>Jiný master posílá SDO uzlu %1. Uzel obsluhuje vždy jen jedno, přenosy obou tedy mohou selhat.</translation></message>
<message><source>Another master's frames are passing on %1.</source><translation>Na %1 procházejí rámce jiného masteru.</translation></message>
<message><source>Another master's frames are passing on %1. Stop it or unplug it first.</source><translation>Na %1 procházejí rámce jiného masteru. Nejprve jej zastavte nebo odpojte.</translation></message>
<message><source>Another node sends SYNC on %1.</source><translation>Jiný uzel posílá SYNC na %1.</translation></message>
<message><source>Another part of its PDO was refused.</source><translation>Jiná část jeho PDO byla odmítnuta.</translation></message>
<message><source>Another recipe is running.</source><translation>Běží jiná receptura.</translation></message>
<message><source>Another restore of this drive is still running.</source><translation>Jiné obnovení tohoto pohonu stále běží.</translation></message>
<message><source>Another servo is on its interpolator's axis, so that axis cannot take this one's position. Enable this servo and set its reference before Mode 6.</source><translation>Na ose jeho interpolátoru je jiné servo, takže tato osa nemůže převzít jeho polohu. Před Mode 6 toto servo zapněte a nastavte mu referenci.</translation></message>
<message><source>Another table is waiting for the end of the lap.</source><translation>Na konec oběhu čeká jiná tabulka.</translation></message>
<message><source>Answer at this rate only; else at any, paced as 57600</source><translation>Odpovídat jen touto rychlostí; jinak libovolnou, tempem jako při 57600</translation></message>
<message><source>Apply</source><translation>Použít</translation></message>
<message><source>Arc</source><translation>Oblouk</translation></message>
<message><source>Arc cosine, in radians</source><translation>Arkus kosinus, v radiánech</translation></message>
<message><source>Arc length</source><translation>Délka oblouku</translation></message>
<message><source>Arc sine, in radians</source><translation>Arkus sinus, v radiánech</translation></message>
<message><source>Arc tangent, in radians</source><translation>Arkus tangens, v radiánech</translation></message>
<message><source>Arc, X axis</source><translation>Oblouk, osa X</translation></message>
<message><source>Arc, Y axis</source><translation>Oblouk, osa Y</translation></message>
<message><source>Arc, tangent</source><translation>Oblouk, tečna</translation></message>
<message><source>Arc, tangent axis</source><translation>Oblouk, tečná osa</translation></message>
<message><source>Area from the start; from zero again after a gap</source><translation>Plocha od začátku; po mezeře znovu od nuly</translation></message>
<message><source>Armed: %1</source><translation>Čeká na spoušť: %1</translation></message>
<message><source>As GEAR runs it at %1 %2/s in cycles of %3 ms: speed up to %4 %5/s, acceleration up to %6 %5/s² (rms %7).</source><translation>Při běhu v GEAR rychlostí %1 %2/s s cyklem %3 ms: rychlost až %4 %5/s, zrychlení až %6 %5/s² (efektivní %7).</translation></message>
<message><source>At %1 kb/s the SYNC period is from %2 to %3 ms.</source><translation>Při %1 kb/s je perioda SYNC od %2 do %3 ms.</translation></message>
<message><source>At %1 samples a second, nothing above %2 Hz can be seen for what it is.</source><translation>Při %1 vzorcích za sekundu nelze nic nad %2 Hz zobrazit věrně.</translation></message>
<message><source>At %1 the master travels %2 in one sample, which is more than the whole row.</source><translation>Při %1 urazí master za jeden vzorek %2, což je více než celý řádek.</translation></message>
<message><source>At character %1: %2</source><translation>U znaku %1: %2</translation></message>
<message><source>At half the strength: %1</source><translation>Při poloviční síle: %1</translation></message>
<message><source>At most %1 s.</source><translation>Nejvýše %1 s.</translation></message>
<message><source>At the line speed a point lasts longer than a cycle, so the speed changes in steps. More points make them smaller.</source><translation>Při rychlosti linky trvá bod déle než cyklus, rychlost se tedy mění po skocích. Více bodů je zmenší.</translation></message>
<message><source>At the line's speed, before the knife starts.</source><translation>Při rychlosti linky, než se spustí nůž.</translation></message>
<message><source>At the row's end</source><translation>Na konci řádku</translation></message>
<message><source>At this cycle time, a resonance above %1 Hz stays unseen. A cycle of 250 µs reaches 1000 Hz.</source><translation>Při této době cyklu zůstane rezonance nad %1 Hz nezjištěna. Cyklus 250 µs dosáhne do 1000 Hz.</translation></message>
<message><source>Auto</source><translation>Auto</translation></message>
<message><source>Autotune</source><translation>Autotuning</translation></message>
<message><source>Autotune goes by small guarded steps.</source><translation>Autotuning postupuje malými hlídanými skoky.</translation></message>
<message><source>Autotune measures the frequency response up to %1 Hz, predicts, and proves the gains by measuring again.</source><translation>Autotuning změří frekvenční charakteristiku do %1 Hz, provede předpověď a zesílení ověří novým měřením.</translation></message>
<message><source>Axis</source><translation>Osa</translation></message>
<message><source>Axis "%1" of interpolator %2 needs one of the ten letters, a servo from 0 to 63, a ratio, and limits above zero.</source><translation>Osa „%1“ interpolátoru %2 vyžaduje jedno z deseti písmen, servo od 0 do 63, poměr a meze větší než nula.</translation></message>
<message><source>Axis %1</source><translation>Osa %1</translation></message>
<message><source>Axis %1 of %2 stays disabled: there are only %3 servos.</source><translation>Osa %1 zařízení %2 zůstává vypnutá: serv je jen %3.</translation></message>
<message><source>Axis %1 was set in motion although Stop is latched, and is being stopped again. If it goes on, use the hardware stop.</source><translation>Osa %1 byla uvedena do pohybu, ačkoli Stop drží, a je znovu zastavována. Pokud pohyb pokračuje, použijte hardwarové zastavení.</translation></message>
<message><source>Axis %1, confirmed: %2</source><translation>Osa %1, potvrzeno: %2</translation></message>
<message><source>Axis %1, taken back: %2</source><translation>Osa %1, odvoláno: %2</translation></message>
<message><source>Become master first.</source><translation>Nejprve se staňte masterem.</translation></message>
<message><source>Between the cursors, %1 to %2</source><translation>Mezi kurzory, %1 až %2</translation></message>
<message><source>Between two cuts the drum keeps turning, at a ratio of %1 halfway.</source><translation>Mezi dvěma řezy se buben stále otáčí, v polovině s poměrem %1.</translation></message>
<message><source>Between two cuts the drum rests while the line moves %1.</source><translation>Mezi dvěma řezy buben stojí, zatímco linka urazí %1.</translation></message>
<message><source>Beyond the limit of %1, at least in the worst case.</source><translation>Překročena mez (%1), alespoň v nejhorším případě.</translation></message>
<message><source>Bind either a notch or a low-pass filter, not both.</source><translation>Přiřaďte buď pásmovou zádrž, nebo dolní propust, nikoli obojí.</translation></message>
<message><source>Bit</source><translation>Bit</translation></message>
<message><source>Bit %1 of %2</source><translation>Bit %1 v %2</translation></message>
<message><source>Bit n of a whole number, from 0</source><translation>Bit n celého čísla, od 0</translation></message>
<message><source>BitsPerRevol must be from 1 to 32. The vendor's examples use 20.</source><translation>BitsPerRevol musí být od 1 do 32. Příklady výrobce používají 20.</translation></message>
<message><source>Blend</source><translation>Plynule navázat</translation></message>
<message><source>Booting</source><translation>Nabíhá</translation></message>
<message><source>Both axes of %1 need the same Type and PDO.</source><translation>Obě osy zařízení %1 musí mít stejný Type a PDO.</translation></message>
<message><source>Brake</source><translation>Brzda</translation></message>
<message><source>Brake to rest</source><translation>Zabrzdit do klidu</translation></message>
<message><source>Butterworth high-pass; the order is 2 unless given</source><translation>Butterworthova horní propust; výchozí řád je 2</translation></message>
<message><source>Butterworth low-pass; the order is 2 unless given</source><translation>Butterworthova dolní propust; výchozí řád je 2</translation></message>
<message><source>By %1 and back, %2 s each way, until it is ended.</source><translation>O %1 a zpět, %2 s každým směrem, až do ukončení.</translation></message>
<message><source>By %1 and back: %2 moves, about %3 s in all.</source><translation>O %1 a zpět; počet pohybů: %2, celkem asi %3 s.</translation></message>
<message><source>By %1 inc</source><translation>O %1 inc</translation></message>
<message><source>By %1 on top of the gear, in %2 s.</source><translation>O %1 navíc k převodu, za %2 s.</translation></message>
<message><source>By %1 to %2, in %3 s.</source><translation>O %1 na %2, za %3 s.</translation></message>
<message><source>C-SetCycleTime of %1 was %2 µs, and is now %3 µs in its RAM.</source><translation>C-SetCycleTime zařízení %1 byl %2 µs a nyní je v jeho RAM %3 µs.</translation></message>
<message><source>CAMMING4 %1</source><translation>CAMMING4 %1</translation></message>
<message><source>CAMMING4 commands positions, so it makes no speed or torque step.</source><translation>CAMMING4 zadává polohy, neprovádí tedy skok rychlosti ani momentu.</translation></message>
<message><source>CAMMING4 device %1 is left with an error. %2</source><translation>Zařízení CAMMING4 %1 zůstává v chybě. %2</translation></message>
<message><source>CAMMING4 device %1 is open already.</source><translation>Zařízení CAMMING4 %1 je již otevřeno.</translation></message>
<message><source>CAMMING4 device %1: %2</source><translation>Zařízení CAMMING4 %1: %2</translation></message>
<message><source>CAMMING4 has none of the laws of a GEAR design. Save it as a .sdcam file, or export its point table.</source><translation>CAMMING4 nemá žádný z pohybových zákonů návrhu pro GEAR. Uložte návrh jako soubor .sdcam, nebo exportujte jeho tabulku bodů.</translation></message>
<message><source>CAN frames were lost by an overrun</source><translation>rámce CAN se ztratily přetečením</translation></message>
<message><source>CAN, node %1, %2 kb/s</source><translation>CAN, uzel %1, %2 kb/s</translation></message>
<message><source>CANopen and CoE give no access to a recorder in the drive.</source><translation>CANopen a CoE neumožňují přístup k zapisovači v pohonu.</translation></message>
<message><source>CANopen and CoE have no command that reloads the stored settings. Restart the drive instead.</source><translation>CANopen a CoE nemají povel, který znovu načte uložená nastavení. Místo toho pohon restartujte.</translation></message>
<message><source>CANopen node</source><translation>Uzel CANopen</translation></message>
<message><source>CANopen, node %1, %2 kb/s</source><translation>CANopen, uzel %1, %2 kb/s</translation></message>
<message><source>Calibrate</source><translation>Kalibrovat</translation></message>
<message><source>Cam %1: %2</source><translation>Vačka %1: %2</translation></message>
<message><source>Cam dry run</source><translation>Běh vačky nanečisto</translation></message>
<message><source>Cam dry run %1</source><translation>Běh vačky nanečisto %1</translation></message>
<message><source>Cams, from a .sdcam file, a CSV, QCL or a project</source><translation>Vačky ze souboru .sdcam, CSV, QCL nebo z projektu</translation></message>
<message><source>Cancelled.</source><translation>Zrušeno.</translation></message>
<message><source>Cannot delete %1: %2</source><translation>Nelze smazat %1: %2</translation></message>
<message><source>Cannot listen on %1:%2: %3.</source><translation>Nelze naslouchat na %1:%2: %3.</translation></message>
<message><source>Cannot make the port %1: %2.</source><translation>Nelze vytvořit port %1: %2.</translation></message>
<message><source>Cannot open %1. %2</source><translation>Nelze otevřít %1. %2</translation></message>
<message><source>Cannot open %1: %2.</source><translation>Nelze otevřít %1: %2.</translation></message>
<message><source>Cannot read %1: %2.</source><translation>Nelze přečíst %1: %2.</translation></message>
<message><source>Cannot record into %1: it is not a plain file.</source><translation>Nelze zaznamenávat do %1: není to běžný soubor.</translation></message>
<message><source>Cannot save %1: %2. Save it as CSV.</source><translation>Nelze uložit %1: %2. Uložte jej jako CSV.</translation></message>
<message><source>Cannot write %1: %2.</source><translation>Nelze zapsat %1: %2.</translation></message>
<message><source>Cannot write %1: a recording is going into it.</source><translation>Nelze zapsat %1: probíhá do něj záznam.</translation></message>
<message><source>Cannot write %1: at more than %2 MiB, it could not be opened again.</source><translation>Nelze zapsat %1: při velikosti nad %2 MiB by soubor nešlo znovu otevřít.</translation></message>
<message><source>Cannot write %1: it would be larger than the limit of %2 bytes.</source><translation>Nelze zapsat %1: soubor by byl větší než mez %2 B.</translation></message>
<message><source>Capturing has stopped, as the captures that are not saved fill the memory.</source><translation>Zaznamenávání skončilo, protože neuložené záznamy zaplnily paměť.</translation></message>
<message><source>Capturing without a trigger</source><translation>Záznam bez spouště</translation></message>
<message><source>Change at once</source><translation>Změnit ihned</translation></message>
<message><source>Change per second</source><translation>Změna za sekundu</translation></message>
<message><source>Change row %1 to %2 (%3)</source><translation>Změnit řádek %1 na %2 (%3)</translation></message>
<message><source>Change the state of a CANopen node</source><translation>Změnit stav uzlu CANopen</translation></message>
<message><source>Change values, and keep all else as it is</source><translation>Změnit hodnoty a vše ostatní ponechat</translation></message>
<message><source>Changed in the spare</source><translation>Změněno v náhradním pohonu</translation></message>
<message><source>Changes what the counters show. Nothing moves.</source><translation>Změní údaj čítačů. Nic se nepohne.</translation></message>
<message><source>Changing %1</source><translation>Změna %1</translation></message>
<message><source>Changing D-Mode</source><translation>Změna D-Mode</translation></message>
<message><source>Changing the PDOs</source><translation>Změna PDO</translation></message>
<message><source>Changing to %1</source><translation>Změna na %1</translation></message>
<message><source>Check a backup, and print where it is from and what it lacks</source><translation>Zkontrolovat zálohu a vypsat, odkud je a co v ní chybí</translation></message>
<message><source>Check the adapter and the bus, and that the interface is up: sudo ip link set %1 up type can bitrate %2</source><translation>Zkontrolujte adaptér, sběrnici a zda je rozhraní zapnuto: sudo ip link set %1 up type can bitrate %2</translation></message>
<message><source>Check the feedback's type and resolution, and that you turned the motor itself.</source><translation>Zkontrolujte typ a rozlišení snímače polohy a zda jste otáčeli přímo motorem.</translation></message>
<message><source>Check the mode and the period of %1. %2</source><translation>Zkontrolujte režim a periodu zařízení %1. %2</translation></message>
<message><source>Check the spare, and print what would be written</source><translation>Zkontrolovat náhradní pohon a vypsat, co by se zapsalo</translation></message>
<message><source>Check unitvel and decpt.</source><translation>Zkontrolujte unitvel a decpt.</translation></message>
<message><source>Checklist</source><translation>Kontrolní seznam</translation></message>
<message><source>Checksum</source><translation>Kontrolní součet</translation></message>
<message><source>Choose a port, or type its name.</source><translation>Zvolte port, nebo napište jeho název.</translation></message>
<message><source>Choose a signal.</source><translation>Zvolte signál.</translation></message>
<message><source>Choose at least one channel.</source><translation>Zvolte alespoň jeden kanál.</translation></message>
<message><source>Choose the resolution of servo %1.</source><translation>Zvolte rozlišení serva %1.</translation></message>
<message><source>Choose the servo of each axis first.</source><translation>Nejprve zvolte servo každé osy.</translation></message>
<message><source>Choose the trigger's signal.</source><translation>Zvolte signál spouště.</translation></message>
<message><source>Choose this axis first.</source><translation>Nejprve zvolte tuto osu.</translation></message>
<message><source>CiA 402</source><translation>CiA 402</translation></message>
<message><source>Circumference</source><translation>Obvod</translation></message>
<message><source>Clear fault</source><translation>Smazat poruchu</translation></message>
<message><source>Clear the fault first.</source><translation>Nejprve smažte poruchu.</translation></message>
<message><source>Clear the fault once it is mended.</source><translation>Po odstranění příčiny smažte poruchu.</translation></message>
<message><source>Clear the fault to move it again.</source><translation>Chcete-li jí znovu pohybovat, smažte poruchu.</translation></message>
<message><source>Clear the fault, and enable the drive.</source><translation>Smažte poruchu a zapněte pohon.</translation></message>
<message><source>Clockwise</source><translation>Po směru hod. ručiček</translation></message>
<message><source>Close the connection to node %1 first.</source><translation>Nejprve ukončete spojení s uzlem %1.</translation></message>
<message><source>Code</source><translation>Kód</translation></message>
<message><source>Coils</source><translation>Cívky</translation></message>
<message><source>Column %1</source><translation>Sloupec %1</translation></message>
<message><source>Command</source><translation>Povel</translation></message>
<message><source>Commutation</source><translation>Komutace</translation></message>
<message><source>CompactPDO is not followed: only PDOs with sections of their own are loaded.</source><translation>CompactPDO se nezpracovává: načtou se jen PDO s vlastními sekcemi.</translation></message>
<message><source>Compare after the restart</source><translation>Porovnat po restartu</translation></message>
<message><source>Compare the defaults with a file or a device.</source><translation>Výchozí hodnoty porovnejte se souborem nebo zařízením.</translation></message>
<message><source>Compare the drive's values with the rating plate. Mind which currents are r.m.s. and which are peak.</source><translation>Porovnejte hodnoty v pohonu se štítkem. Dbejte na to, které proudy jsou efektivní a které špičkové.</translation></message>
<message><source>Comparisons cannot be chained. Write "a &lt; b and b &lt; c".</source><translation>Porovnání nelze řetězit. Napište "a &lt; b and b &lt; c".</translation></message>
<message><source>Comparisons cannot be chained. Write a &lt; b &amp;&amp; b &lt; c.</source><translation>Porovnání nelze řetězit. Napište a &lt; b &amp;&amp; b &lt; c.</translation></message>
<message><source>Compensate</source><translation>Kompenzovat</translation></message>
<message><source>Condition %1. %2</source><translation>Podmínka %1. %2</translation></message>
<message><source>Confirm checks of an axis</source><translation>Potvrdit kontroly osy</translation></message>
<message><source>Connect camming:%1 to write its registers.</source><translation>Pro zápis do jeho registrů připojte camming:%1.</translation></message>
<message><source>Connect to %1 to go on.</source><translation>Chcete-li pokračovat, připojte se k %1.</translation></message>
<message><source>Connected</source><translation>Připojeno</translation></message>
<message><source>Connecting to %1.</source><translation>Připojování k %1.</translation></message>
<message><source>Connecting…</source><translation>Připojování…</translation></message>
<message><source>Constant ratio</source><translation>Stálý poměr</translation></message>
<message><source>Contact with the drive was lost under torque.</source><translation>Spojení s pohonem se ztratilo pod momentem.</translation></message>
<message><source>Control was given up.</source><translation>Řízení bylo ukončeno.</translation></message>
<message><source>Cosine of radians</source><translation>Kosinus úhlu v radiánech</translation></message>
<message><source>Counterclockwise</source><translation>Proti směru hod. ručiček</translation></message>
<message><source>Counters</source><translation>Čítače</translation></message>
<message><source>Couple</source><translation>Navázat</translation></message>
<message><source>Current</source><translation>Proud</translation></message>
<message><source>Current gain</source><translation>Zesílení proudu</translation></message>
<message><source>Current integral gain</source><translation>Integrační zesílení proudu</translation></message>
<message><source>Current integral time</source><translation>Integrační čas proudu</translation></message>
<message><source>Cut length</source><translation>Délka řezu</translation></message>
<message><source>Cutting zone</source><translation>Zóna řezu</translation></message>
<message><source>Cycle</source><translation>Cyklus</translation></message>
<message><source>Cycles that this computer missed in that time: %1.</source><translation>Cykly, které tento počítač za tu dobu zmeškal: %1.</translation></message>
<message><source>Cyclic synchronous position</source><translation>Cyklická synchronní poloha</translation></message>
<message><source>Cyclic synchronous torque</source><translation>Cyklický synchronní moment</translation></message>
<message><source>Cyclic synchronous velocity</source><translation>Cyklická synchronní rychlost</translation></message>
<message><source>Cycloid</source><translation>Cykloida</translation></message>
<message><source>Cycloidal</source><translation>Cykloidní</translation></message>
<message><source>Cycloidal ramps have no steps of acceleration, and twice its peak.</source><translation>Cykloidní rampy nemají skoky zrychlení, jeho špička je však dvojnásobná.</translation></message>
<message><source>D-Mode %1 would hand an enabled axis to its controller. Disable it first.</source><translation>D-Mode %1 by předal zapnutou osu její řídicí jednotce. Nejprve osu vypněte.</translation></message>
<message><source>D-Mode 1 would not hold the load. Disable the axis first.</source><translation>D-Mode 1 by nedržel břemeno. Nejprve vypněte osu.</translation></message>
<message><source>D-Mode is %1, but %2 needs %3, so the drive ignores the bus.</source><translation>D-Mode je %1, ale %2 vyžaduje %3, pohon tedy ignoruje sběrnici.</translation></message>
<message><source>D-Mode is Current, at zero current: a hanging load is not held.</source><translation>D-Mode je Current, s nulovým proudem: zavěšené břemeno není drženo.</translation></message>
<message><source>D-Mode is Off. The axis is held at 0 rpm in D-Mode 2 until it is disabled.</source><translation>D-Mode je Off. Osa je až do vypnutí držena na 0 rpm v D-Mode 2.</translation></message>
<message><source>DC link overvoltage</source><translation>přepětí meziobvodu</translation></message>
<message><source>DC link undervoltage</source><translation>podpětí meziobvodu</translation></message>
<message><source>DC link voltage</source><translation>napětí meziobvodu</translation></message>
<message><source>DEVICE is tga:PORT[?baud=57600&amp;map=FILE.csv] or tga-can:PORT?node=N[&amp;adapter=slcan&amp;bitrate=500000];
the port sim is a simulated drive. core:virtual?servo=N is an axis of the motion core.
NAME is a name from "servoctl list", or a raw address such as 0x196:i32.
tgz:HOST[:502], canopen:PORT?node=N[&amp;adapter=slcan&amp;eds=FILE] and ethercat:PORT[?slave=0&amp;esi=FILE]
have raw addresses such as 0x6064.0:i32.</source><translation>DEVICE je tga:PORT[?baud=57600&amp;map=FILE.csv] nebo tga-can:PORT?node=N[&amp;adapter=slcan&amp;bitrate=500000];
port sim je simulovaný pohon. core:virtual?servo=N je osa pohybového jádra.
NAME je název ze „servoctl list“, nebo přímá adresa, například 0x196:i32.
tgz:HOST[:502], canopen:PORT?node=N[&amp;adapter=slcan&amp;eds=FILE] a ethercat:PORT[?slave=0&amp;esi=FILE]
mají přímé adresy, například 0x6064.0:i32.</translation></message>
<message><source>DIO unit %1</source><translation>Jednotka DIO %1</translation></message>
<message><source>Damaged reply on %1: %2. Check the cable, its shield and the rate.</source><translation>Poškozená odpověď na %1: %2. Zkontrolujte kabel, jeho stínění a přenosovou rychlost.</translation></message>
<message><source>Data must be pairs of hex digits, not "%1".</source><translation>Data musí být dvojice šestnáctkových číslic, nikoli „%1“.</translation></message>
<message><source>DataType %1 is no basic type.</source><translation>DataType %1 není základní typ.</translation></message>
<message><source>Date</source><translation>Datum</translation></message>
<message><source>Defaults</source><translation>Výchozí hodnoty</translation></message>
<message><source>Differences: %1.</source><translation>Počet rozdílů: %1.</translation></message>
<message><source>Different from the old backup</source><translation>Odlišné od staré zálohy</translation></message>
<message><source>Digital torque, which does not hold the load,</source><translation>Digitální moment, který nedrží břemeno,</translation></message>
<message><source>Direction</source><translation>Směr</translation></message>
<message><source>Direction and scale</source><translation>Směr a měřítko</translation></message>
<message><source>Disable</source><translation>Vypnout</translation></message>
<message><source>Disable %1 first.</source><translation>Nejprve vypněte %1.</translation></message>
<message><source>Disable every axis of the drive first.</source><translation>Nejprve vypněte všechny osy pohonu.</translation></message>
<message><source>Disable operation</source><translation>Zakázat provoz</translation></message>
<message><source>Disable servo %1 first.</source><translation>Nejprve vypněte servo %1.</translation></message>
<message><source>Disable the axis first.</source><translation>Nejprve vypněte osu.</translation></message>
<message><source>Disable voltage</source><translation>Odpojit napětí</translation></message>
<message><source>Disabled</source><translation>Vypnuto</translation></message>
<message><source>Discrete inputs</source><translation>Diskrétní vstupy</translation></message>
<message><source>Do all checks of axis %1 before the reference move.</source><translation>Před srovnávacím pohybem proveďte všechny kontroly osy %1.</translation></message>
<message><source>Do not start the INI's PLC</source><translation>Nespouštět PLC z INI</translation></message>
<message><source>Do not store again: "%1" holds a mark in RAM, which the restart must clear.</source><translation>Neukládejte znovu: „%1“ obsahuje v RAM značku, kterou musí restart smazat.</translation></message>
<message><source>Do nothing</source><translation>Nedělat nic</translation></message>
<message><source>Drive</source><translation>Pohon</translation></message>
<message><source>Drive %1</source><translation>Pohon %1</translation></message>
<message><source>Drive fault</source><translation>Porucha pohonu</translation></message>
<message><source>Dry run</source><translation>Běh nanečisto</translation></message>
<message><source>Dwell</source><translation>Prodleva</translation></message>
<message><source>ELF machine %1</source><translation>architektura ELF %1</translation></message>
<message><source>Each axis of the path has a table of its own.</source><translation>Každá osa dráhy má vlastní tabulku.</translation></message>
<message><source>Each lap leaves %1 on the master counter, which passes its range of ±%2 in lap %3.</source><translation>Každý oběh zanechá v čítači masteru %1; čítač překročí svůj rozsah ±%2 v oběhu %3.</translation></message>
<message><source>Each lap leaves %1 on the slave counter, which passes its range of ±%2 in lap %3.</source><translation>Každý oběh zanechá v čítači slave %1; čítač překročí svůj rozsah ±%2 v oběhu %3.</translation></message>
<message><source>Each lap takes the slave %1 further, but its travel is limited.</source><translation>Každý oběh posune slave o %1 dál, ale jeho dráha je omezená.</translation></message>
<message><source>Each step of %1 takes %2 ms, and is followed by %3 ms at rest.</source><translation>Každý krok o %1 trvá %2 ms a následuje po něm %3 ms klidu.</translation></message>
<message><source>Each switch and sensor shows on its input.</source><translation>Každý spínač a snímač se projeví na svém vstupu.</translation></message>
<message><source>Edge</source><translation>Hrana</translation></message>
<message><source>Element %1 of the table: %2</source><translation>Prvek %1 tabulky: %2</translation></message>
<message><source>Emergencies</source><translation>Zprávy emergency</translation></message>
<message><source>Emergency from %1: %2</source><translation>Zpráva emergency ze zařízení %1: %2</translation></message>
<message><source>Enable</source><translation>Zapnout</translation></message>
<message><source>Enable %1 at this cycle time?</source><translation>Zapnout %1 při této době cyklu?</translation></message>
<message><source>Enable operation</source><translation>Povolit provoz</translation></message>
<message><source>Enable the axis first.</source><translation>Nejprve zapněte osu.</translation></message>
<message><source>Enable the axis for the move</source><translation>Zapnout osu pro tento pohyb</translation></message>
<message><source>Enable the drive first.</source><translation>Nejprve zapněte pohon.</translation></message>
<message><source>Enable voltage</source><translation>Povolit napětí</translation></message>
<message><source>Enabled</source><translation>Zapnuto</translation></message>
<message><source>Enabled, Stop latched</source><translation>Zapnuto, Stop drží</translation></message>
<message><source>Enabled, moving</source><translation>Zapnuto, v pohybu</translation></message>
<message><source>Enables with at most %1, moves %2 rev and back at %3 rpm, and disables: about %4 s.</source><translation>Zapne s proudem nejvýše %1, ujede %2 ot tam a zpět při %3 rpm a vypne: asi %4 s.</translation></message>
<message><source>End of %1</source><translation>Konec %1</translation></message>
<message><source>End the cam</source><translation>Ukončit vačku</translation></message>
<message><source>End, X</source><translation>Konec, X</translation></message>
<message><source>End, Y</source><translation>Konec, Y</translation></message>
<message><source>Enter the axis's limits to learn the highest line speed.</source><translation>Zadejte meze osy, abyste zjistili nejvyšší rychlost linky.</translation></message>
<message><source>Enter the ratio of %1: the increments that move it by a millimetre.</source><translation>Zadejte poměr osy %1: počet inkrementů, který ji posune o milimetr.</translation></message>
<message><source>Entities of the file's own are not supported.</source><translation>Entity definované v souboru nejsou podporovány.</translation></message>
<message><source>Error</source><translation>Chyba</translation></message>
<message><source>Error %1%2: %3</source><translation>Chyba %1%2: %3</translation></message>
<message><source>Error bit %1</source><translation>Chybový bit %1</translation></message>
<message><source>Error: %1</source><translation>Chyba: %1</translation></message>
<message><source>EtherCAT has no SYNC message.</source><translation>EtherCAT nemá zprávu SYNC.</translation></message>
<message><source>EtherCAT has no command that restarts a drive. Switch its supply off and on instead.</source><translation>EtherCAT nemá povel, který restartuje pohon. Místo toho vypněte a zapněte jeho napájení.</translation></message>
<message><source>EtherCAT has no option "%1". It has slave and esi, axis, and for a TGZ registers and firmware.</source><translation>EtherCAT nemá volbu „%1“. Má slave a esi, axis a pro TGZ registers a firmware.</translation></message>
<message><source>EtherCAT slave</source><translation>Slave EtherCAT</translation></message>
<message><source>EtherCAT slaves; prints "ready" and runs until interrupted</source><translation>Zařízení slave EtherCAT; vypíše „ready“ a běží do přerušení</translation></message>
<message><source>EtherCAT, %1</source><translation>EtherCAT, %1</translation></message>
<message><source>EtherCAT, slave %1</source><translation>EtherCAT, slave %1</translation></message>
<message><source>Evenly spaced on the drum.</source><translation>Rovnoměrně rozmístěné na bubnu.</translation></message>
<message><source>Exception %1.</source><translation>Výjimka %1.</translation></message>
<message><source>Exception %1: no unit with this id answers there.</source><translation>Výjimka %1: žádná jednotka s tímto ID tam neodpovídá.</translation></message>
<message><source>Exception 1: the server lacks this function.</source><translation>Výjimka 1: server tuto funkci nemá.</translation></message>
<message><source>Exception 2: the address is outside the server's data.</source><translation>Výjimka 2: adresa je mimo data serveru.</translation></message>
<message><source>Exception 3: the count, the length or a value is not allowed.</source><translation>Výjimka 3: počet, délka nebo hodnota není přípustná.</translation></message>
<message><source>Exception 4: the server has failed.</source><translation>Výjimka 4: server selhal.</translation></message>
<message><source>Exception 6: the server is busy.</source><translation>Výjimka 6: server je zaneprázdněn.</translation></message>
<message><source>Exit with 1 if they differ</source><translation>Při rozdílu skončit s kódem 1</translation></message>
<message><source>Expected %1, but found "%2".</source><translation>Očekává se %1, ale nalezeno „%2“.</translation></message>
<message><source>Expected %1, but the line ends.</source><translation>Očekává se %1, ale řádek končí.</translation></message>
<message><source>Extra speed</source><translation>Navýšení rychlosti</translation></message>
<message><source>FILE.csv, or FILE.sdcap for the window</source><translation>FILE.csv, nebo FILE.sdcap pro okno</translation></message>
<message><source>FILE.csv, with a row for each cycle</source><translation>FILE.csv, s řádkem pro každý cyklus</translation></message>
<message><source>FILE.dcf or FILE.csv</source><translation>FILE.dcf nebo FILE.csv</translation></message>
<message><source>Fail if no trigger comes in this many seconds</source><translation>Selhat, nepřijde-li spoušť do tolika sekund</translation></message>
<message><source>Fault</source><translation>Porucha</translation></message>
<message><source>Fault %1</source><translation>Porucha %1</translation></message>
<message><source>Fault of axis %1</source><translation>Porucha osy %1</translation></message>
<message><source>Fault reaction active</source><translation>Reakce na poruchu aktivní</translation></message>
<message><source>Fault reset</source><translation>Reset poruchy</translation></message>
<message><source>Faults at the time</source><translation>Tehdejší poruchy</translation></message>
<message><source>Filling the pre-trigger</source><translation>Plní se předstih</translation></message>
<message><source>Filter share</source><translation>Podíl filtru</translation></message>
<message><source>Filter time</source><translation>Čas filtru</translation></message>
<message><source>Finding the direction and the drift, with 0.1 V</source><translation>Zjišťování směru a driftu, s 0.1 V</translation></message>
<message><source>Finding the signal's strength</source><translation>Hledání síly signálu</translation></message>
<message><source>Finish the earlier restore first, or roll it back. %1</source><translation>Nejprve dokončete předchozí obnovení, nebo je vraťte zpět. %1</translation></message>
<message><source>Firmware</source><translation>Firmware</translation></message>
<message><source>Flying shear</source><translation>Letmé nůžky</translation></message>
<message><source>Flying shear for GEAR</source><translation>Letmé nůžky pro GEAR</translation></message>
<message><source>Following error</source><translation>Polohová odchylka</translation></message>
<message><source>Follows the target</source><translation>Sleduje cíl</translation></message>
<message><source>Forced</source><translation>Vynuceno</translation></message>
<message><source>Frames lost or late: %1 in %2 cycles. Position was carried on over those.</source><translation>Ztracené nebo opožděné rámce: %1 za %2 cyklů. Position se v nich odvodila z předchozích hodnot.</translation></message>
<message><source>Frequency</source><translation>Frekvence</translation></message>
<message><source>Frequency response</source><translation>Frekvenční charakteristika</translation></message>
<message><source>Friction takes %1 N·m.</source><translation>Tření odebírá %1 N·m.</translation></message>
<message><source>From 1</source><translation>Od 1</translation></message>
<message><source>From line %1 on, more lines were left out.</source><translation>Od řádku %1 byly vynechány další řádky.</translation></message>
<message><source>From line %1 on, the rows have no time, and are left out.</source><translation>Od řádku %1 dále nemají řádky čas a vynechají se.</translation></message>
<message><source>From one cut to the next.</source><translation>Od jednoho řezu k dalšímu.</translation></message>
<message><source>From rest to the master's speed, in two ramps that make the slave travel.</source><translation>Z klidu na rychlost masteru, ve dvou rampách, které dají dráhu slave.</translation></message>
<message><source>From the arc's start, to the right.</source><translation>Od začátku oblouku doprava.</translation></message>
<message><source>From the arc's start, upwards.</source><translation>Od začátku oblouku nahoru.</translation></message>
<message><source>From the present ratio to rest, in two ramps that make the slave travel.</source><translation>Ze současného poměru do klidu, ve dvou rampách, které dají dráhu slave.</translation></message>
<message><source>Function %1 for unit %2 from %3 was refused. %4</source><translation>Funkce %1 pro jednotku %2 od %3 byla odmítnuta. %4</translation></message>
<message><source>Further captures that are not saved: %1.</source><translation>Další neuložené záznamy: %1.</translation></message>
<message><source>Further settings have changed meanwhile.</source><translation>Mezitím se změnila další nastavení.</translation></message>
<message><source>G-code</source><translation>G-kód</translation></message>
<message><source>G4 needs a time: X in seconds or W in milliseconds.</source><translation>G4 vyžaduje čas: X v sekundách nebo W v milisekundách.</translation></message>
<message><source>G92 needs an axis and the coordinate that it is to have here.</source><translation>G92 vyžaduje osu a souřadnici, kterou zde má mít.</translation></message>
<message><source>Gap</source><translation>Mezera</translation></message>
<message><source>Gearing</source><translation>Převod</translation></message>
<message><source>Give at least one axis a servo.</source><translation>Přiřaďte servo alespoň jedné ose.</translation></message>
<message><source>Give either --demo or a file or device, not both.</source><translation>Zadejte buď --demo, nebo soubor či zařízení, nikoli obojí.</translation></message>
<message><source>Give either a register or an offset in TGM_Data.</source><translation>Zadejte buď registr, nebo offset v TGM_Data.</translation></message>
<message><source>Give servo %1 a speed and an acceleration limit first.</source><translation>Nejprve zadejte servu %1 mez rychlosti a zrychlení.</translation></message>
<message><source>Give the limits first, and say whether the load can fall.</source><translation>Nejprve zadejte meze a uveďte, zda může břemeno spadnout.</translation></message>
<message><source>Give the slave's travel for one turn of the motor.</source><translation>Zadejte dráhu slave na jednu otáčku motoru.</translation></message>
<message><source>Give the travel window, the test current, the speed and the following error, and say whether the load can fall.</source><translation>Zadejte rozsah pojezdu, zkušební proud, rychlost a polohovou odchylku a uveďte, zda může břemeno spadnout.</translation></message>
<message><source>Go on</source><translation>Pokračovat</translation></message>
<message><source>Go on although the spare is in doubt</source><translation>Pokračovat i přes pochybnosti o náhradním pohonu</translation></message>
<message><source>Go on without the settings that the drive refused or forgot</source><translation>Pokračovat bez nastavení, která pohon odmítl nebo neuchoval</translation></message>
<message><source>Goes on at another row, and leaves the counters as they are.</source><translation>Pokračuje na jiném řádku a čítače nemění.</translation></message>
<message><source>Goes on at row 1, and takes the lap's travel off both counters.</source><translation>Pokračuje na řádku 1 a od obou čítačů odečte dráhu oběhu.</translation></message>
<message><source>Going back to the start</source><translation>Návrat na začátek</translation></message>
<message><source>Group %1</source><translation>Skupina %1</translation></message>
<message><source>Halt</source><translation>Zastavit</translation></message>
<message><source>Held back: %1.</source><translation>Zadrženo: %1.</translation></message>
<message><source>Here</source><translation>Zde</translation></message>
<message><source>Here (older number)</source><translation>Zde (starší číslo)</translation></message>
<message><source>Highest position</source><translation>Nejvyšší poloha</translation></message>
<message><source>Highest sub-index</source><translation>Nejvyšší subindex</translation></message>
<message><source>Holding off</source><translation>Spoušť blokována</translation></message>
<message><source>Holding registers</source><translation>Uchovávací registry</translation></message>
<message><source>Holds 0.1 V and then up to %1 V each way in open loop, and moves out and back twice in closed loop: within %2 Um of here, for at most %3 s.</source><translation>V otevřené smyčce drží 0.1 V a pak až %1 V každým směrem a v uzavřené smyčce jede dvakrát tam a zpět: nejdále %2 Um odsud, nejvýše %3 s.</translation></message>
<message><source>Home attained</source><translation>Reference dosažena</translation></message>
<message><source>Home is the first index pulse after the switch lets go.</source><translation>Referencí je první indexový impulz po uvolnění spínače.</translation></message>
<message><source>Home is where the switch lets go.</source><translation>Referencí je místo, kde se spínač uvolní.</translation></message>
<message><source>Homing</source><translation>Referování</translation></message>
<message><source>Homing error</source><translation>Chyba referování</translation></message>
<message><source>Homing was ended before home was found.</source><translation>Referování bylo ukončeno před nalezením reference.</translation></message>
<message><source>How a TGZ is restarted over UDP is not published. Switch its 24 V off and on, or use TGZ_GUI.</source><translation>Není zveřejněno, jak se TGZ restartuje přes UDP. Vypněte a zapněte jeho 24 V, nebo použijte TGZ_GUI.</translation></message>
<message><source>How a TGZ loads its stored settings over UDP is not published. Switch its 24 V off and on, or use TGZ_GUI.</source><translation>Není zveřejněno, jak TGZ načítá uložená nastavení přes UDP. Vypněte a zapněte jeho 24 V, nebo použijte TGZ_GUI.</translation></message>
<message><source>How a TGZ stores its settings over UDP is not published, so changes are lost when it is switched off. Store them with TGZ_GUI, or connect over CAN or EtherCAT.</source><translation>Není zveřejněno, jak TGZ ukládá nastavení přes UDP, změny se tedy při vypnutí napájení ztratí. Uložte je pomocí TGZ_GUI, nebo se připojte přes CAN či EtherCAT.</translation></message>
<message><source>How a TGZ's own recorder is set up is not published.</source><translation>Není zveřejněno, jak se nastavuje vlastní zapisovač TGZ.</translation></message>
<message><source>How a TGZ's position is set to zero over UDP is not published. Use homing method 37 over CAN or EtherCAT.</source><translation>Není zveřejněno, jak se poloha TGZ nuluje přes UDP. Použijte metodu referování 37 přes CAN nebo EtherCAT.</translation></message>
<message><source>How far the carriage can travel. 0 is not checked.</source><translation>Jak daleko může vozík dojet. 0 se nekontroluje.</translation></message>
<message><source>How far the extra speed takes the cut piece ahead.</source><translation>O kolik navýšená rychlost odsune odříznutý kus vpřed.</translation></message>
<message><source>How long</source><translation>Jak dlouho</translation></message>
<message><source>How long a run without a recipe lasts, in core time; else until it is interrupted</source><translation>Jak dlouho trvá běh bez receptury, v čase jádra; jinak do přerušení</translation></message>
<message><source>How many; else the design's, else 4000</source><translation>Počet; jinak podle návrhu, jinak 4000</translation></message>
<message><source>How much of the move is at constant speed.</source><translation>Jaká část pohybu probíhá stálou rychlostí.</translation></message>
<message><source>If it is, add --record %1.</source><translation>Pokud ano, přidejte --record %1.</translation></message>
<message><source>If the link is lost, the drive stops by itself within %1 rev.</source><translation>Při ztrátě spojení pohon sám zastaví do %1 ot.</translation></message>
<message><source>If the shaft was turned, check the feedback.</source><translation>Pokud se hřídelí otáčelo, zkontrolujte snímač polohy.</translation></message>
<message><source>In "%1", the E could be an exponent or a word of its own. Write the number out.</source><translation>V „%1“ může být E exponent i samostatné slovo. Napište číslo bez exponentu.</translation></message>
<message><source>In "%1", the index %2 is out of range (0 to %3).</source><translation>V „%1“ je index %2 mimo rozsah (0 až %3).</translation></message>
<message><source>In %1 the axis would jump there with no ramp. Move it on the CiA 402 page.</source><translation>V režimu %1 by tam osa skočila bez rampy. Pohybujte jí na stránce CiA 402.</translation></message>
<message><source>In %1, the comma could mark decimals or thousands. Write a point for decimals, and nothing for thousands.</source><translation>V %1 může čárka oddělovat desetinná místa i tisíce. Desetinná místa oddělte tečkou a tisíce neoddělujte.</translation></message>
<message><source>In : Out is %1 : %2, which drifts by %3 increments of the master in a million laps.</source><translation>In : Out je %1 : %2; posun za milion oběhů v inkrementech masteru: %3.</translation></message>
<message><source>In a torque mode nothing holds the load: it can fall.</source><translation>V momentovém režimu břemeno nic nedrží: může spadnout.</translation></message>
<message><source>In one unit of the master</source><translation>Na jednotku masteru</translation></message>
<message><source>In one unit of the slave</source><translation>Na jednotku slave</translation></message>
<message><source>In open loop nothing holds the axis in place.</source><translation>V otevřené smyčce osu nic nedrží na místě.</translation></message>
<message><source>In the old drive, %1 had drifted from %2 to %3.</source><translation>Ve starém pohonu se hodnota %1 změnila z %2 na %3.</translation></message>
<message><source>In the tuning history, "%1" holds a wrong value.</source><translation>V historii ladění obsahuje „%1“ chybnou hodnotu.</translation></message>
<message><source>In this capture only.</source><translation>Jen v tomto záznamu.</translation></message>
<message><source>In torque mode the limit switches have no effect, and a hanging load can fall.</source><translation>V momentovém režimu jsou koncové spínače neúčinné a zavěšené břemeno může spadnout.</translation></message>
<message><source>In view, %1 to %2</source><translation>V zobrazení, %1 až %2</translation></message>
<message><source>Indexer</source><translation>Krokování</translation></message>
<message><source>Input bit %1</source><translation>Vstupní bit %1</translation></message>
<message><source>Input registers</source><translation>Vstupní registry</translation></message>
<message><source>Insert a row that subtracts the lap from the counters</source><translation>Vložit řádek, který odečte oběh od čítačů</translation></message>
<message><source>Insist on distributed clocks and on a frame in every cycle</source><translation>Vyžadovat distribuované hodiny a rámec v každém cyklu</translation></message>
<message><source>Internal limit</source><translation>Vnitřní omezení</translation></message>
<message><source>Interpolate</source><translation>Interpolovat</translation></message>
<message><source>Interpolated position</source><translation>Interpolovaná poloha</translation></message>
<message><source>Interpolating</source><translation>Interpoluje</translation></message>
<message><source>Interpolation error: at most %1 %2 (%3 increments), at %4 %5.</source><translation>Chyba interpolace: nejvýše %1 %2 (inkrementů: %3), v poloze %4 %5.</translation></message>
<message><source>Interpolator %1 is running the G-code tab's program, so only its M_Func and Rel_Speed can be written.</source><translation>Interpolátor %1 provádí program z karty G-kód, proto lze zapisovat jen jeho M_Func a Rel_Speed.</translation></message>
<message><source>Interpolator %1 needs "program" as a text and "axes" as an object.</source><translation>Interpolátor %1 vyžaduje „program“ jako text a „axes“ jako objekt.</translation></message>
<message><source>Interpolator %1, %2 steps</source><translation>Interpolátor %1, kroků: %2</translation></message>
<message><source>Interrupted.</source><translation>Přerušeno.</translation></message>
<message><source>Interrupted: %1</source><translation>Přerušeno: %1</translation></message>
<message><source>It can only be read.</source><translation>Lze jen číst.</translation></message>
<message><source>It cannot be read over this connection.</source><translation>Přes toto spojení nelze přečíst.</translation></message>
<message><source>It controls a drive or records.</source><translation>Řídí pohon nebo pořizuje záznam.</translation></message>
<message><source>It enables the device for that time.</source><translation>Na tuto dobu zařízení zapne.</translation></message>
<message><source>It fails here while a GEAR uses this place: uncouple first.</source><translation>Zde selže, dokud toto místo používá GEAR: nejprve zrušte vazbu.</translation></message>
<message><source>It follows servo %1, which was disabled, so it is uncoupled.</source><translation>Sleduje servo %1, které bylo vypnuto, vazba je proto zrušena.</translation></message>
<message><source>It goes the other way, to stay inside the travel.</source><translation>Pojede opačným směrem, aby se neopustil rozsah pojezdu.</translation></message>
<message><source>It has %1 bytes, and the limit is %2.</source><translation>Má %1 B a mez je %2.</translation></message>
<message><source>It has %1 columns, and %2 is the most. Each sample needs a row of its own.</source><translation>Má %1 sloupců, nejvýše smí mít %2. Každý vzorek musí mít vlastní řádek.</translation></message>
<message><source>It has both "rows" and "gear", but a cam is one or the other.</source><translation>Obsahuje „rows“ i „gear“, ale vačka může být jen jedno z toho.</translation></message>
<message><source>It has cams of more than %1 devices.</source><translation>Obsahuje vačky pro více než %1 zařízení.</translation></message>
<message><source>It has no column of numbers beside the time.</source><translation>Kromě času nemá žádný číselný sloupec.</translation></message>
<message><source>It has no levels beside the frequencies.</source><translation>Kromě frekvencí neobsahuje žádné úrovně.</translation></message>
<message><source>It has no rows of samples: a time, and then at least one number.</source><translation>Nemá žádné řádky vzorků: čas a za ním alespoň jedno číslo.</translation></message>
<message><source>It has no torque, so the motion was dropped. Enable it first.</source><translation>Není pod momentem, pohyb byl proto zahozen. Nejprve je zapněte.</translation></message>
<message><source>It has taken the low word alone.</source><translation>Přijal jen dolní slovo.</translation></message>
<message><source>It holds no cam: no line is a header with the column codeG.</source><translation>Neobsahuje vačku: žádný řádek není záhlavím se sloupcem codeG.</translation></message>
<message><source>It holds no cam: no line is like AxisX:codeG1 = 132.</source><translation>Neobsahuje vačku: žádný řádek nemá tvar AxisX:codeG1 = 132.</translation></message>
<message><source>It is coupled already, so Command 6 was ignored.</source><translation>Již je ve vazbě, Command 6 byl proto ignorován.</translation></message>
<message><source>It is coupled to servo %1, which has tripped or failed.</source><translation>Je ve vazbě se servem %1, které zastavil hlídač nebo které selhalo.</translation></message>
<message><source>It is damaged.</source><translation>Data jsou poškozena.</translation></message>
<message><source>It is damaged: "%1" is no part of a parameter file.</source><translation>Soubor je poškozen: „%1“ do souboru parametrů nepatří.</translation></message>
<message><source>It is damaged: "values" or "family" is missing.</source><translation>Soubor je poškozen: chybí „values“ nebo „family“.</translation></message>
<message><source>It is damaged: its content does not match the checksum. If you edited it on purpose, delete the "checksum" line.</source><translation>Soubor je poškozen: obsah neodpovídá kontrolnímu součtu. Pokud jste jej upravili záměrně, smažte řádek „checksum“.</translation></message>
<message><source>It is damaged: the reference move makes no sense.</source><translation>Soubor je poškozen: srovnávací pohyb nedává smysl.</translation></message>
<message><source>It is in another unit.</source><translation>Je v jiné jednotce.</translation></message>
<message><source>It is in bits: 20 means 1048576 increments a turn.</source><translation>Udává se v bitech: 20 znamená 1048576 inkrementů na otáčku.</translation></message>
<message><source>It is not a ServoDesk capture (.sdcap), nor a table of text.</source><translation>Není to záznam ServoDesk (.sdcap) ani textová tabulka.</translation></message>
<message><source>It is not a ServoDesk capture (.sdcap).</source><translation>Není to záznam ServoDesk (.sdcap).</translation></message>
<message><source>It is not coupled, so Command 7 was ignored.</source><translation>Není ve vazbě, Command 7 byl proto ignorován.</translation></message>
<message><source>It is not enabled. %1</source><translation>Není zapnuto. %1</translation></message>
<message><source>It is not in the backup: %1</source><translation>Není v záloze: %1</translation></message>
<message><source>It is not in use.</source><translation>Nepoužívá se.</translation></message>
<message><source>It is not open.</source><translation>Není otevřeno.</translation></message>
<message><source>It is not open. Connect %1.</source><translation>Není otevřeno. Připojte %1.</translation></message>
<message><source>It is one of: %1.</source><translation>Jde o jednu z těchto: %1.</translation></message>
<message><source>It is ramping down, tripped or stopped, so the motion was dropped.</source><translation>Dobíhá po rampě, zasáhl hlídač, nebo je zastaveno, pohyb byl proto zahozen.</translation></message>
<message><source>It is version %1, from a newer ServoDesk; this one reads up to version %2.</source><translation>Má verzi %1, z novějšího programu ServoDesk; tento čte nejvýše verzi %2.</translation></message>
<message><source>It may be a command or a set-point, so it is written only when chosen.</source><translation>Může jít o povel nebo žádanou hodnotu, proto se zapíše, jen je-li vybrána.</translation></message>
<message><source>It may be a set-point or a command, so a restore asks before it writes it.</source><translation>Může jít o žádanou hodnotu nebo povel, obnovení se proto před zápisem zeptá.</translation></message>
<message><source>It names no format; "%1" is needed here.</source><translation>Neuvádí žádný formát; zde je třeba „%1“.</translation></message>
<message><source>It needs %1 Um either way. The travel, minpos and maxpos leave %2.</source><translation>Je třeba %1 Um v každém směru. Dráha, minpos a maxpos dovolují %2.</translation></message>
<message><source>It needs a "name" and a "device".</source><translation>Vyžaduje „name“ a „device“.</translation></message>
<message><source>It refuses with %1.</source><translation>Odmítá s kódem %1.</translation></message>
<message><source>It rings.</source><translation>Zakmitává.</translation></message>
<message><source>It sends heartbeats, but answers no SDO.</source><translation>Posílá heartbeat, ale neodpovídá na SDO.</translation></message>
<message><source>It should be a multiple of 4.</source><translation>Má to být násobek 4.</translation></message>
<message><source>It should then answer at %1.</source><translation>Poté by měl odpovídat na %1.</translation></message>
<message><source>It shows no cause. Possible ones are its hardware enable, its STO inputs and its supply.</source><translation>Pohon neuvádí příčinu. Může to být hardwarové povolení, vstupy STO nebo napájení.</translation></message>
<message><source>It shows no cause. Possible ones are its hardware enable, its supply, and an overloaded computer.</source><translation>Pohon neuvádí příčinu. Může to být hardwarové povolení, napájení nebo přetížený počítač.</translation></message>
<message><source>It stays disabled when it is back.</source><translation>Po návratu zůstane vypnutá.</translation></message>
<message><source>It still oscillates. Lower its gains now, or secure the load and disable it.</source><translation>Osa stále kmitá. Ihned snižte její zesílení, nebo zajistěte břemeno a vypněte ji.</translation></message>
<message><source>It stops within %1 if the link is lost.</source><translation>Při ztrátě spojení zastaví na dráze nejvýše %1.</translation></message>
<message><source>It takes %1 s.</source><translation>Trvá %1 s.</translation></message>
<message><source>It was found for the old motor. Find it again for the new one.</source><translation>Hodnota byla zjištěna pro starý motor. Pro nový ji zjistěte znovu.</translation></message>
<message><source>It was held back, and not released.</source><translation>Bylo zadrženo a nebylo uvolněno.</translation></message>
<message><source>It was silent longest, and made way for a new client.</source><translation>Mlčel nejdéle a uvolnil místo novému klientovi.</translation></message>
<message><source>It went on oscillating, and was disabled. Lower its gains.</source><translation>Osa dál kmitala a byla vypnuta. Snižte její zesílení.</translation></message>
<message><source>It would go to %1, and the travel ends at %2.</source><translation>Osa by dojela na %1 a dráha končí na %2.</translation></message>
<message><source>It would suit newer firmware: check that setting first.</source><translation>Odpovídalo by to novějšímu firmwaru: nejprve toto nastavení zkontrolujte.</translation></message>
<message><source>It would suit older firmware: check that setting first.</source><translation>Odpovídalo by to staršímu firmwaru: nejprve toto nastavení zkontrolujte.</translation></message>
<message><source>Its C-SetCycleTime is %1 µs, and the cycle is %2 µs. Make them the same.</source><translation>Jeho C-SetCycleTime je %1 µs a cyklus je %2 µs. Nastavte je stejně.</translation></message>
<message><source>Its D-Mode is %1, in which the drive ignores the master. Set object %2 to %3.</source><translation>Jeho D-Mode je %1, v němž pohon ignoruje master. Nastavte objekt %2 na %3.</translation></message>
<message><source>Its G-code program also moves %1, which has a ratio but no servo in Mode 6 to 8.</source><translation>Jeho program v G-kódu pohybuje i osou %1, která má poměr, ale žádné servo v Mode 6 až 8.</translation></message>
<message><source>Its G-code program has ended, because servo %1 was halted, disabled, connected or disconnected.</source><translation>Jeho program v G-kódu skončil, protože servo %1 bylo zastaveno, vypnuto, připojeno nebo odpojeno.</translation></message>
<message><source>Its M-Ipeak, M-Inull, 0x608F or 0x6094 has changed, so its values would be scaled wrongly. Give up the bus and become master again.</source><translation>Jeho M-Ipeak, M-Inull, 0x608F nebo 0x6094 se změnil, jeho hodnoty by tedy měly chybné měřítko. Vzdejte se sběrnice a znovu se staňte masterem.</translation></message>
<message><source>Its axes ramp down.</source><translation>Jeho osy zastavují po rampě.</translation></message>
<message><source>Its counts a turn have changed (0x608F, or 0x6091 to 0x6093), so its limits would be wrong. Give up the bus and become master again.</source><translation>Jeho počet impulzů na otáčku se změnil (0x608F, nebo 0x6091 až 0x6093), jeho meze by tedy byly chybné. Vzdejte se sběrnice a znovu se staňte masterem.</translation></message>
<message><source>Its drive is not in OP.</source><translation>Její pohon není v OP.</translation></message>
<message><source>Its format is "%1", but "%2" is needed here.</source><translation>Jeho formát je „%1“, ale zde je třeba „%2“.</translation></message>
<message><source>Its hardware enable is off.</source><translation>Jeho hardwarové povolení je vypnuto.</translation></message>
<message><source>Its hardware enable is on, and it shows no cause. Possible ones are its STO inputs and its supply.</source><translation>Hardwarové povolení je zapnuté a pohon neuvádí příčinu. Mohou to být vstupy STO nebo napájení.</translation></message>
<message><source>Its limit in turns; else 0.25</source><translation>Jeho mez v otáčkách; jinak 0.25</translation></message>
<message><source>Its limits and units reckon with %1, which is a Resolution of %2.</source><translation>Jeho meze a jednotky počítají s %1, což je Resolution %2.</translation></message>
<message><source>Its manual gives the cause and the remedy.</source><translation>Příčinu a nápravu uvádí jeho příručka.</translation></message>
<message><source>Its meaning is not published.</source><translation>Jeho význam není zveřejněn.</translation></message>
<message><source>Its mode of operation, %1, is %2 and must be %3.</source><translation>Jeho provozní režim, %1, je %2, ale musí být %3.</translation></message>
<message><source>Its positive direction is the other one.</source><translation>Jeho kladný směr je opačný.</translation></message>
<message><source>Its reply breaks the protocol (%1).</source><translation>Jeho odpověď porušuje protokol (%1).</translation></message>
<message><source>Its revision</source><translation>Jeho revize</translation></message>
<message><source>Its speed; 60 unless given</source><translation>Jeho rychlost; výchozí 60</translation></message>
<message><source>Its version is missing, or is not a whole number from 1 up.</source><translation>Jeho verze chybí, nebo není celým číslem od 1 výše.</translation></message>
<message><source>Jerk</source><translation>Ryv</translation></message>
<message><source>Jog</source><translation>Ruční posuv</translation></message>
<message><source>Jogs at setvel %1, as far as minpos or maxpos.</source><translation>Ruční posuv se setvel %1, nejdále po minpos nebo maxpos.</translation></message>
<message><source>Jump</source><translation>Skok</translation></message>
<message><source>Jump a number of times</source><translation>Skok s počtem opakování</translation></message>
<message><source>Jump n times</source><translation>Skok n-krát</translation></message>
<message><source>Jumps made</source><translation>Provedené skoky</translation></message>
<message><source>Jumps that many times and then goes on below, so the rows before it run once more than that.</source><translation>Skočí tolikrát, kolik je zadáno, a pak pokračuje níže; předchozí řádky tedy proběhnou o jednou více.</translation></message>
<message><source>K-Command takes 0 to disable, 1 to enable and 8 to clear errors. Its other bits are not published.</source><translation>K-Command přijímá 0 pro vypnutí, 1 pro zapnutí a 8 pro smazání chyb. Jeho ostatní bity nejsou zveřejněny.</translation></message>
<message><source>K-Command would run the set-points that are pending. Use Enable.</source><translation>K-Command by provedl čekající žádané hodnoty. Použijte Zapnout.</translation></message>
<message><source>Keep or change speed</source><translation>Držet nebo změnit rychlost</translation></message>
<message><source>Keep the lid open: ServoDesk is not allowed to keep this computer awake when it is closed.</source><translation>Nechte víko otevřené: ServoDesk nemá oprávnění zabránit uspání počítače při jeho zavření.</translation></message>
<message><source>Keep to the clock; else as fast as it goes</source><translation>Běžet v reálném čase; jinak co nejrychleji</translation></message>
<message><source>Keeps a row free.</source><translation>Ponechá řádek volný.</translation></message>
<message><source>Knife time</source><translation>Doba řezu</translation></message>
<message><source>Knives</source><translation>Nože</translation></message>
<message><source>LABEL=DEVICE: a further device, whose channels are LABEL/NAME</source><translation>LABEL=DEVICE: další zařízení, jehož kanály jsou LABEL/NAME</translation></message>
<message><source>Leave them all out</source><translation>Všechna vynechat</translation></message>
<message><source>Length of the vector</source><translation>Délka vektoru</translation></message>
<message><source>Let it go</source><translation>Pusťte jej</translation></message>
<message><source>Let row %1 jump to row %2</source><translation>Skočit z řádku %1 na řádek %2</translation></message>
<message><source>Let row %1 subtract the whole lap</source><translation>Odečíst v řádku %1 celý oběh</translation></message>
<message><source>Level</source><translation>Úroveň</translation></message>
<message><source>Limits</source><translation>Meze</translation></message>
<message><source>Line</source><translation>Přímka</translation></message>
<message><source>Line %1 is no sector, and was left out.</source><translation>Řádek souboru %1 není sektor a byl vynechán.</translation></message>
<message><source>Line %1, row %2: %3</source><translation>Řádek souboru %1, řádek tabulky %2: %3</translation></message>
<message><source>Line %1: %2</source><translation>Řádek %1: %2</translation></message>
<message><source>Line %1: %2 was left out: %3</source><translation>Řádek %1: vynecháno %2: %3</translation></message>
<message><source>Line speed</source><translation>Rychlost linky</translation></message>
<message><source>Linear</source><translation>Lineární</translation></message>
<message><source>Listening at rest</source><translation>Měření v klidu</translation></message>
<message><source>Listening on UDP port %1.</source><translation>Naslouchá na portu UDP %1.</translation></message>
<message><source>Live PDOs</source><translation>Živá PDO</translation></message>
<message><source>Load a PLC first.</source><translation>Nejprve načtěte PLC.</translation></message>
<message><source>Load a cam</source><translation>Nahrát vačku</translation></message>
<message><source>Load cam</source><translation>Nahrát vačku</translation></message>
<message><source>Loaded %1.</source><translation>Načteno: %1.</translation></message>
<message><source>Logarithm to base 10</source><translation>Dekadický logaritmus</translation></message>
<message><source>Long</source><translation>Dlouhý</translation></message>
<message><source>Look at its error history and its display.</source><translation>Podívejte se do jeho historie chyb a na jeho displej.</translation></message>
<message><source>Loop to row 1</source><translation>Smyčka na řádek 1</translation></message>
<message><source>Lower setvel, prsvel and sprsvel to %1 at most.</source><translation>Snižte setvel, prsvel a sprsvel na %1 nebo méně.</translation></message>
<message><source>Lower the line speed to %1</source><translation>Snížit rychlost linky na %1</translation></message>
<message><source>Lowest position</source><translation>Nejnižší poloha</translation></message>
<message><source>MOVE as the backup's reference move did, and compare</source><translation>POHYB stejný jako srovnávací pohyb v záloze, a porovnání</translation></message>
<message><source>MOVE slowly out and back</source><translation>Pomalý POHYB tam a zpět</translation></message>
<message><source>MOVE this many turns out and back, and keep the curves</source><translation>POHYB o tolik otáček tam a zpět, s uchováním křivek</translation></message>
<message><source>Machine</source><translation>Stroj</translation></message>
<message><source>Made for decpt = %1, measure / pulse = %2 / %3, measurem / pulsem = %4 / %5.</source><translation>Vytvořeno pro decpt = %1, measure / pulse = %2 / %3, measurem / pulsem = %4 / %5.</translation></message>
<message><source>Mail from slave %1 was lost on the wire, and the slave does not repeat it.</source><translation>Zpráva od slave %1 se na vedení ztratila a slave ji neopakuje.</translation></message>
<message><source>Make a cam from a few numbers, or list what they are</source><translation>Vytvořit vačku z několika čísel, nebo vypsat, která to jsou</translation></message>
<message><source>Makes the slave travel in two ramps, and leaves at the ratio that it came with.</source><translation>Urazí dráhu slave ve dvou rampách a končí se stejným poměrem, s jakým začal.</translation></message>
<message><source>Making the reference move</source><translation>Provádění srovnávacího pohybu</translation></message>
<message><source>Manufacturer %1</source><translation>Výrobce %1</translation></message>
<message><source>Many EtherCAT drives obey only in OP: become master in the Bus workspace, and use Motion.</source><translation>Mnoho pohonů EtherCAT reaguje jen ve stavu OP: staňte se masterem v prostoru Sběrnice a použijte Pohyb.</translation></message>
<message><source>Marked by hand.</source><translation>Označeno ručně.</translation></message>
<message><source>Master</source><translation>Master</translation></message>
<message><source>Master coefficient</source><translation>Koeficient masteru</translation></message>
<message><source>Master travel</source><translation>Dráha masteru</translation></message>
<message><source>Master travel of the ramp</source><translation>Dráha masteru na rampě</translation></message>
<message><source>Matched by its address, %1: the file calls it "%2".</source><translation>Přiřazeno podle adresy %1: v souboru se nazývá „%2“.</translation></message>
<message><source>Matched by name: the file had it at %1, and here it is at %2.</source><translation>Přiřazeno podle názvu: v souboru bylo na %1, zde je na %2.</translation></message>
<message><source>Math channel %1 needs a name and a formula.</source><translation>Matematický kanál %1 musí mít název a vzorec.</translation></message>
<message><source>Measure the frequency response first.</source><translation>Nejprve změřte frekvenční charakteristiku.</translation></message>
<message><source>Measures at two strengths.</source><translation>Měří se při dvou úrovních buzení.</translation></message>
<message><source>Measures with the filter on, and then puts it back.</source><translation>Měří se zapnutým filtrem a pak jej vrátí zpět.</translation></message>
<message><source>Measures, puts new gains on trial in RAM, measures again, and keeps them or rolls back.</source><translation>Změří, nastaví nová zesílení na zkoušku v RAM, změří znovu a ponechá je, nebo je vrátí zpět.</translation></message>
<message><source>Measuring again at half the strength, to show up backlash</source><translation>Nové měření s poloviční silou, pro odhalení vůle</translation></message>
<message><source>Measuring again with finer lines, for a low resonance</source><translation>Nové měření s hustšími čarami, kvůli nízké rezonanci</translation></message>
<message><source>Measuring again with the gains on trial</source><translation>Nové měření se zkušebními zesíleními</translation></message>
<message><source>Measuring the frequency response</source><translation>Měření frekvenční charakteristiky</translation></message>
<message><source>Measuring the speed at %1 V</source><translation>Měření rychlosti při %1 V</translation></message>
<message><source>Measuring with the filter on trial</source><translation>Měření se zkušebním filtrem</translation></message>
<message><source>Mend it, clear the fault, and enable the device.</source><translation>Odstraňte příčinu, smažte poruchu a zapněte zařízení.</translation></message>
<message><source>Modbus TCP, unit %1</source><translation>Modbus TCP, jednotka %1</translation></message>
<message><source>Modbus cannot write the table %1.</source><translation>Do tabulky %1 nelze přes Modbus zapisovat.</translation></message>
<message><source>Modbus gives no access to a controller's own oscilloscope.</source><translation>Modbus neumožňuje přístup k vlastnímu osciloskopu řídicího systému.</translation></message>
<message><source>Modbus reaches variables only, and none of a drive's settings.</source><translation>Modbus má přístup jen k proměnným, k žádnému nastavení pohonu.</translation></message>
<message><source>Modbus reads</source><translation>Čtení přes Modbus</translation></message>
<message><source>Modbus server</source><translation>Server Modbus</translation></message>
<message><source>Modbus: listening on %1:%2 as unit %3. The core runs in real time.</source><translation>Modbus: naslouchá na %1:%2 jako jednotka %3. Jádro běží v reálném čase.</translation></message>
<message><source>Model</source><translation>Model</translation></message>
<message><source>Modified sine</source><translation>Modifikovaná sinusoida</translation></message>
<message><source>Modified trapezoid</source><translation>Modifikovaný lichoběžník</translation></message>
<message><source>More than %1 math channels build on one another.</source><translation>Na sebe navazuje více než %1 matematických kanálů.</translation></message>
<message><source>Motion core</source><translation>Pohybové jádro</translation></message>
<message><source>Motor data</source><translation>Údaje motoru</translation></message>
<message><source>Move</source><translation>Pohyb</translation></message>
<message><source>Move an axis, and tune its gains in RAM</source><translation>Pohybovat osou a naladit její zesílení v RAM</translation></message>
<message><source>Moved by hand or slowly, the position counts the right way.</source><translation>Při pohybu rukou nebo pomalém pohybu se poloha čítá správným směrem.</translation></message>
<message><source>Moves %1 rev as fast as the limits allow, %2 s in all.</source><translation>Ujede %1 ot tak rychle, jak dovolí meze, celkem %2 s.</translation></message>
<message><source>Moves %1 rev at up to %2 rpm, %3 s in all.</source><translation>Ujede %1 ot rychlostí až %2 rpm, celkem %3 s.</translation></message>
<message><source>Moves at %1 rpm while held, and stops within %2 rev of a release or a link loss.</source><translation>Po dobu držení jede rychlostí %1 rpm a po puštění nebo ztrátě spojení zastaví do %2 ot.</translation></message>
<message><source>Moves at %1 rpm while held, and stops within %2 rev of a release.</source><translation>Po dobu držení jede rychlostí %1 rpm a po puštění zastaví do %2 ot.</translation></message>
<message><source>Moves at %1 while held.</source><translation>Po dobu držení jede rychlostí %1.</translation></message>
<message><source>Moves between here and %1 Um at setvel %2.</source><translation>Přejíždí mezi touto polohou a %1 Um se setvel %2.</translation></message>
<message><source>Moves by %1, to %2, at up to %3.</source><translation>Přejede o %1, na %2, rychlostí až %3.</translation></message>
<message><source>Moves the slave's set point at once, to correct a tangent axis.</source><translation>Naráz posune žádanou hodnotu slave, pro korekci tečné osy.</translation></message>
<message><source>Moves to %1 Um at setvel %2.</source><translation>Přejede na %1 Um se setvel %2.</translation></message>
<message><source>Moving again, to prove the settings</source><translation>Další pohyb pro ověření nastavení</translation></message>
<message><source>Moving at a low current</source><translation>Pohyb s malým proudem</translation></message>
<message><source>Moving average over the time before each sample</source><translation>Klouzavý průměr za dobu před každým vzorkem</translation></message>
<message><source>Moving, to trim the feed-forward</source><translation>Pohyb pro doladění dopředné vazby</translation></message>
<message><source>Ms %1</source><translation>Ms %1</translation></message>
<message><source>NMT "%1"</source><translation>NMT „%1“</translation></message>
<message><source>NMT and heartbeats</source><translation>NMT a heartbeat</translation></message>
<message><source>NMT is for a CANopen node, as in canopen:can0?node=3.</source><translation>NMT je pro uzel CANopen, například canopen:can0?node=3.</translation></message>
<message><source>NMT to all nodes: %1</source><translation>NMT všem uzlům: %1</translation></message>
<message><source>NMT to node %1: %2</source><translation>NMT uzlu %1: %2</translation></message>
<message><source>Name its gains with --bind.</source><translation>Určete jeho zesílení volbou --bind.</translation></message>
<message><source>Name one file or device at most.</source><translation>Zadejte nejvýše jeden soubor nebo zařízení.</translation></message>
<message><source>Name the bits in an address map to get the cause and the remedy.</source><translation>Pojmenujte bity v mapě adres, abyste získali příčinu a nápravu.</translation></message>
<message><source>Name the device with --product and --revision.</source><translation>Určete zařízení volbami --product a --revision.</translation></message>
<message><source>Name the file to write with --out.</source><translation>Výstupní soubor zadejte volbou --out.</translation></message>
<message><source>Natural logarithm</source><translation>Přirozený logaritmus</translation></message>
<message><source>Negative home switch</source><translation>Záporný referenční spínač</translation></message>
<message><source>Negative limit switch</source><translation>Záporný koncový spínač</translation></message>
<message><source>Neither part of the ratio may be zero.</source><translation>Žádná část poměru nesmí být nulová.</translation></message>
<message><source>New master position</source><translation>Nová poloha masteru</translation></message>
<message><source>New set-point</source><translation>Nová žádaná hodnota</translation></message>
<message><source>New slave position</source><translation>Nová poloha slave</translation></message>
<message><source>Newer drives call this method 37.</source><translation>Novější pohony tuto metodu označují číslem 37.</translation></message>
<message><source>Next: servoctl replace %1</source><translation>Dále: servoctl replace %1</translation></message>
<message><source>No M function is waiting.</source><translation>Žádná M-funkce nečeká.</translation></message>
<message><source>No Modbus server answers at %1 as unit %2. Check the cable, the address and the unit id.</source><translation>Na %1 neodpovídá žádný server Modbus jako jednotka %2. Zkontrolujte kabel, adresu a ID jednotky.</translation></message>
<message><source>No Modbus server listens at %1. A controller needs Enable=1 in the section [Modbus] of its TGM.INI.</source><translation>Na %1 nenaslouchá žádný server Modbus. Řídicí systém vyžaduje Enable=1 v sekci [Modbus] svého TGM.INI.</translation></message>
<message><source>No TGZ answers at %1. Check the cable at X11, the drive's 24 V, and that this computer has an address in the drive's network.</source><translation>Na %1 neodpovídá žádný TGZ. Zkontrolujte kabel v X11, napájení pohonu 24 V a zda má tento počítač adresu v síti pohonu.</translation></message>
<message><source>No answer from %1 at %2 b/s (timeout). Check the drive's supply, the cable and the rate.</source><translation>Žádná odpověď z %1 při %2 b/s (časový limit). Zkontrolujte napájení pohonu, kabel a přenosovou rychlost.</translation></message>
<message><source>No answer from %1 at 9600, 19200, 38400 or 57600 b/s (timeout). Check the drive's supply and the cable.</source><translation>Žádná odpověď z %1 při 9600, 19200, 38400 ani 57600 b/s (časový limit). Zkontrolujte napájení pohonu a kabel.</translation></message>
<message><source>No answer from node %1 on %2 (timeout). Check the drive's supply, its address, the bit rate and the terminators.</source><translation>Uzel %1 na %2 neodpovídá (časový limit). Zkontrolujte napájení pohonu, jeho adresu, přenosovou rychlost a zakončovací odpory.</translation></message>
<message><source>No answer from node %1 on %2 (timeout). Check the drive's supply, its node id, the bit rate and the terminators.</source><translation>Uzel %1 na %2 neodpovídá (časový limit). Zkontrolujte napájení pohonu, číslo uzlu, přenosovou rychlost a zakončovací odpory.</translation></message>
<message><source>No answer from the drive on %1 in time (timeout).</source><translation>Pohon na %1 neodpověděl včas (časový limit).</translation></message>
<message><source>No axis is under control, so what the PLC writes to outputs and interpolators is dropped.</source><translation>Žádná osa není pod řízením, proto se zápisy PLC do výstupů a interpolátorů zahazují.</translation></message>
<message><source>No column of its header has samples.</source><translation>Žádný sloupec jeho záhlaví nemá vzorky.</translation></message>
<message><source>No connected drive shows its faults.</source><translation>Žádný připojený pohon nehlásí své poruchy.</translation></message>
<message><source>No contact</source><translation>Bez spojení</translation></message>
<message><source>No default of this drive is known. Compare with a backup of a new drive instead.</source><translation>Není známa žádná výchozí hodnota tohoto pohonu. Porovnejte místo toho se zálohou nového pohonu.</translation></message>
<message><source>No device has the label of "%1".</source><translation>Žádné zařízení nemá označení uvedené v „%1“.</translation></message>
<message><source>No device in the file has that product code and revision. It has:</source><translation>Žádné zařízení v souboru nemá tento kód výrobku a revizi. Soubor obsahuje:</translation></message>
<message><source>No differences.</source><translation>Žádné rozdíly.</translation></message>
<message><source>No drive has the address %1, which is its Node.</source><translation>Žádný pohon nemá adresu %1, kterou udává jeho Node.</translation></message>
<message><source>No dry run is under way.</source><translation>Neprobíhá žádný běh nanečisto.</translation></message>
<message><source>No frame came back within %1 ms.</source><translation>Do %1 ms se nevrátil žádný rámec.</translation></message>
<message><source>No frame comes back from the bus. Check the cable to the first slave, and its power.</source><translation>Ze sběrnice se nevrací žádný rámec. Zkontrolujte kabel k prvnímu slave a jeho napájení.</translation></message>
<message><source>No gain that the drive can hold keeps the margins.</source><translation>Žádné zesílení, které lze v pohonu nastavit, nedodrží fázovou a amplitudovou bezpečnost.</translation></message>
<message><source>No mode of operation is chosen, so the drive ignores the bus. Choose one on the CiA 402 page.</source><translation>Není zvolen provozní režim, pohon tedy ignoruje sběrnici. Zvolte jej na stránce CiA 402.</translation></message>
<message><source>No name</source><translation>Bez názvu</translation></message>
<message><source>No new UDP port can be opened for %1: %2.</source><translation>Pro %1 nelze otevřít nový port UDP: %2.</translation></message>
<message><source>No node answers. Check the drives' supply, the bit rate and the terminators. A TGZ needs UseCANbus = 1.</source><translation>Žádný uzel neodpovídá. Zkontrolujte napájení pohonů, přenosovou rychlost a zakončovací odpory. TGZ vyžaduje UseCANbus = 1.</translation></message>
<message><source>No permission to open %1. Run "sudo usermod -aG dialout $USER", then log out and in again.</source><translation>Chybí oprávnění k otevření %1. Spusťte "sudo usermod -aG dialout $USER", pak se odhlaste a znovu přihlaste.</translation></message>
<message><source>No quick stop</source><translation>Bez rychlého zastavení</translation></message>
<message><source>No reply yet, and Stop goes first.</source><translation>Zatím bez odpovědi a Stop má přednost.</translation></message>
<message><source>No resonance above %1 Hz could be seen.</source><translation>Případnou rezonanci nad %1 Hz nebylo možné zjistit.</translation></message>
<message><source>No resonance is seen between %1 and %2 Hz.</source><translation>Mezi %1 a %2 Hz není vidět žádná rezonance.</translation></message>
<message><source>No row is a header with these columns: %1.</source><translation>Žádný řádek není záhlavím s těmito sloupci: %1.</translation></message>
<message><source>No sample arrived.</source><translation>Nepřišel žádný vzorek.</translation></message>
<message><source>No servo</source><translation>Bez serva</translation></message>
<message><source>No servo is given to %1. That needs cyclic position mode, and 0x6040, 0x607A, 0x6041 and 0x6064 in its PDOs.</source><translation>Zařízení %1 nemá přiřazeno servo. To vyžaduje cyklický polohový režim a v jeho PDO 0x6040, 0x607A, 0x6041 a 0x6064.</translation></message>
<message><source>No setting can be changed while a restore waits for its restart. Verify it first, or roll it back.</source><translation>Dokud obnovení čeká na restart, nelze měnit žádné nastavení. Nejprve je ověřte, nebo vraťte zpět.</translation></message>
<message><source>No setting could be read: %1</source><translation>Nepodařilo se přečíst žádné nastavení: %1</translation></message>
<message><source>No settling time: noise of %1 % hides the band of 2 %.</source><translation>Dobu ustálení nelze určit: šum %1 % zakrývá pásmo 2 %.</translation></message>
<message><source>No settling time: the response is not seen to stay within 2 %. It ends %1 % from the target.</source><translation>Dobu ustálení nelze určit: není vidět, že by odezva zůstala v pásmu 2 %. Končí %1 % od cíle.</translation></message>
<message><source>No slave answers. Check that the cable goes to the first slave's IN port, and that the slave has power. On a gigabit adapter, a TGZ that comes first needs C-Enable_1G = 5, saved, and a restart.</source><translation>Žádný slave neodpovídá. Zkontrolujte, zda kabel vede do portu IN prvního slave a zda má slave napájení. Na gigabitovém adaptéru vyžaduje TGZ, který je první v řadě, uložené C-Enable_1G = 5 a restart.</translation></message>
<message><source>No such type.</source><translation>Takový typ neexistuje.</translation></message>
<message><source>No trigger came in %1 s.</source><translation>Spoušť nepřišla do %1 s.</translation></message>
<message><source>No trigger came.</source><translation>Spoušť nepřišla.</translation></message>
<message><source>No unfinished restore of this drive is known.</source><translation>Není známo žádné nedokončené obnovení tohoto pohonu.</translation></message>
<message><source>Node %1 answered "%2" with %3, and it is not known which half of that holds the word.</source><translation>Uzel %1 odpověděl na „%2“ hodnotou %3 a není známo, která její polovina obsahuje slovo.</translation></message>
<message><source>Node %1 has booted.</source><translation>Uzel %1 naběhl.</translation></message>
<message><source>Node %1 has restarted.</source><translation>Uzel %1 se restartoval.</translation></message>
<message><source>Node %1 has sent no heartbeat since the command.</source><translation>Uzel %1 od povelu neposlal žádný heartbeat.</translation></message>
<message><source>Node %1 is no longer stopped.</source><translation>Uzel %1 již není zastaven.</translation></message>
<message><source>Node %1 is restarting.</source><translation>Uzel %1 se restartuje.</translation></message>
<message><source>Node %1 is stopped, so it answers no SDO. Make it pre-operational.</source><translation>Uzel %1 je zastaven, na SDO tedy neodpovídá. Převeďte jej do stavu pre-operational.</translation></message>
<message><source>Node %1 on %2 is already connected.</source><translation>Uzel %1 na %2 je již připojen.</translation></message>
<message><source>Node %1 reports %2.</source><translation>Uzel %1 hlásí %2.</translation></message>
<message><source>Node %1 was asked to be %2, and says that it is %3.</source><translation>Uzel %1 měl přejít do stavu %2, ale hlásí stav %3.</translation></message>
<message><source>Node %1: %2</source><translation>Uzel %1: %2</translation></message>
<message><source>Nodes</source><translation>Uzly</translation></message>
<message><source>Noise leaves the inertia or a frequency uncertain by %1 %. Measure with a larger amplitude or a wider band.</source><translation>Kvůli šumu má moment setrvačnosti nebo některá frekvence nejistotu %1 %. Měřte s větší amplitudou nebo v širším pásmu.</translation></message>
<message><source>None</source><translation>Žádné</translation></message>
<message><source>Normal</source><translation>Normální</translation></message>
<message><source>Not checked yet: %1.</source><translation>Dosud nezkontrolováno: %1.</translation></message>
<message><source>Not in the dictionary</source><translation>Není ve slovníku</translation></message>
<message><source>Not kept, for want of a whole calm step: %1.</source><translation>Neponecháno, protože chybí celý klidný skok: %1.</translation></message>
<message><source>Not known</source><translation>Neznámé</translation></message>
<message><source>Not opened</source><translation>Neotevřeno</translation></message>
<message><source>Not put back: %1. Do not save to EEPROM before it is.</source><translation>Nevráceno: %1. Do té doby neukládejte do EEPROM.</translation></message>
<message><source>Not put back: %1. Do not store the settings before it is.</source><translation>Nevráceno: %1. Do té doby nastavení neukládejte.</translation></message>
<message><source>Not read: %1</source><translation>Nepřečteno: %1</translation></message>
<message><source>Not ready to switch on</source><translation>Nepřipraven k zapnutí</translation></message>
<message><source>Not restored</source><translation>Neobnoveno</translation></message>
<message><source>Not restored yet: no restart has shown that the EEPROM keeps the settings.</source><translation>Zatím neobnoveno: žádný restart neprokázal, že EEPROM nastavení uchovává.</translation></message>
<message><source>Not restored yet: the settings are in RAM, but not stored.</source><translation>Zatím neobnoveno: nastavení jsou v RAM, ale nejsou uložena do EEPROM.</translation></message>
<message><source>Not restored: %1.</source><translation>Neobnoveno: %1.</translation></message>
<message><source>Not restored: the EEPROM did not keep %1 of the settings.</source><translation>Neobnoveno: EEPROM neuchovala některá nastavení (%1).</translation></message>
<message><source>Not restored: the drive did not take %1 of the settings.</source><translation>Neobnoveno: pohon nepřijal některá nastavení (%1).</translation></message>
<message><source>Not taken from the backup</source><translation>Nepřevzato ze zálohy</translation></message>
<message><source>Not used</source><translation>Nepoužito</translation></message>
<message><source>Notch frequency</source><translation>Frekvence zádrže</translation></message>
<message><source>Notch pole damping</source><translation>Tlumení pólů zádrže</translation></message>
<message><source>Notch zero damping</source><translation>Tlumení nul zádrže</translation></message>
<message><source>Note</source><translation>Poznámka</translation></message>
<message><source>Nothing moves by itself. Turn the motor by %1 rev the positive way, and then end the check.</source><translation>Nic se nepohne samo. Otočte motorem o %1 ot v kladném směru a pak kontrolu ukončete.</translation></message>
<message><source>Nothing moves. Press the switch by hand, and let it go.</source><translation>Nic se nepohne. Stiskněte spínač rukou a pusťte jej.</translation></message>
<message><source>Nothing was changed, because no snapshot could be saved first. %1</source><translation>Nic se nezměnilo, protože se nepodařilo nejprve uložit snímek. %1</translation></message>
<message><source>Nothing was changed, because the restore could not be noted first. %1</source><translation>Nic se nezměnilo, protože se obnovení nepodařilo nejprve zaznamenat. %1</translation></message>
<message><source>Nothing was stored. %1</source><translation>Nic nebylo uloženo. %1</translation></message>
<message><source>Nothing was stored: a test or Stop changed the settings meanwhile.</source><translation>Nic nebylo uloženo: nastavení mezitím změnil test nebo Stop.</translation></message>
<message><source>Nothing was stored: finish the restore first. %1</source><translation>Nic nebylo uloženo: nejprve dokončete obnovení. %1</translation></message>
<message><source>Nothing was stored: the oscilloscope is using some of the drive's settings. Stop it first.</source><translation>Nic nebylo uloženo: některá nastavení pohonu používá osciloskop. Nejprve jej zastavte.</translation></message>
<message><source>Nothing was written. If the spare will do despite the warnings, add --accept.</source><translation>Nic nebylo zapsáno. Pokud náhradní pohon i přes varování vyhovuje, přidejte --accept.</translation></message>
<message><source>Number of jumps</source><translation>Počet skoků</translation></message>
<message><source>OK</source><translation>OK</translation></message>
<message><source>OK: %1 (%2)</source><translation>OK: %1 (%2)</translation></message>
<message><source>Of %1 wake-ups, 99.9 % came within %2 µs and the latest after %3 µs; the frames take %4 µs.</source><translation>Z %1 probuzení přišlo 99.9 % do %2 µs a nejpozdější po %3 µs; rámce trvají %4 µs.</translation></message>
<message><source>Of the circle that the knife's edge describes.</source><translation>Obvod kružnice, kterou opisuje ostří nože.</translation></message>
<message><source>Of the circle.</source><translation>Poloměr kružnice.</translation></message>
<message><source>Of the excitation, in samples</source><translation>Perioda buzení, ve vzorcích</translation></message>
<message><source>Of the master, in its unit a second</source><translation>Rychlost masteru, v jeho jednotkách za sekundu</translation></message>
<message><source>Off the master counter</source><translation>Odečíst od čítače masteru</translation></message>
<message><source>Off the slave counter</source><translation>Odečíst od čítače slave</translation></message>
<message><source>Offer published behaviour alone</source><translation>Nabízet jen zveřejněné chování</translation></message>
<message><source>Offline</source><translation>Offline</translation></message>
<message><source>On CANopen: start the node, and send SYNC at this period in ms for its PDOs</source><translation>Na CANopen: spustit uzel a pro jeho PDO posílat SYNC s touto periodou v ms</translation></message>
<message><source>On EtherCAT, %1 needs the motion core's cyclic frames. Become master in the Bus workspace, and move the axis in Motion.</source><translation>Na EtherCAT vyžaduje režim %1 cyklické rámce pohybového jádra. Staňte se masterem v pracovním prostoru Sběrnice a osou pohybujte v prostoru Pohyb.</translation></message>
<message><source>On the way out they are at most %1 %2 apart.</source><translation>Při pohybu tam se liší nejvýše o %1 %2.</translation></message>
<message><source>On trial</source><translation>Na zkoušku</translation></message>
<message><source>Once the gearing is released, this is error %1. %2</source><translation>Po uvolnění převodu jde o chybu %1. %2</translation></message>
<message><source>Once the gearing is released, this is warning %1. %2</source><translation>Po uvolnění převodu jde o varování %1. %2</translation></message>
<message><source>One axis of a circular path, along which the master travels. Give every axis the same numbers; a negative radius takes the long way round.</source><translation>Jedna osa kruhové dráhy, po níž se pohybuje master. Všem osám zadejte stejná čísla; záporný poloměr vede delší cestou.</translation></message>
<message><source>One axis of a circular path. The master's travel is the length of the path.</source><translation>Jedna osa kruhové dráhy. Dráha masteru je délkou této dráhy.</translation></message>
<message><source>One ramp cannot meet both travels and both ratios, and the manual does not say what the device does. We use two ramps of equal length.</source><translation>Jedna rampa nemůže splnit obě dráhy i oba poměry a příručka neuvádí, co zařízení udělá. Používáme dvě stejně dlouhé rampy.</translation></message>
<message><source>One ramp from rest. It ends at twice slave travel over master travel.</source><translation>Jedna rampa z klidu. Končí na dvojnásobku podílu dráhy slave a dráhy masteru.</translation></message>
<message><source>One ramp from the present ratio to the one that makes the slave travel. From rest and with no slave travel, it is a dwell.</source><translation>Jedna rampa ze současného poměru na ten, který dá dráhu slave. Z klidu a bez dráhy slave jde o prodlevu.</translation></message>
<message><source>Only the PROFINET firmware is known to have it here.</source><translation>Na tomto místě je znám jen u firmwaru PROFINET.</translation></message>
<message><source>Only the first argument may be a signal. The others must be numbers.</source><translation>Signálem smí být jen první argument. Ostatní musí být čísla.</translation></message>
<message><source>Operation enabled</source><translation>Provoz povolen</translation></message>
<message><source>Operational</source><translation>Operational</translation></message>
<message><source>Other communication objects</source><translation>Ostatní komunikační objekty</translation></message>
<message><source>Overruns: %1, missed cycles: %2. Core time fell behind the clock by those.</source><translation>Překročení cyklu: %1, vynechané cykly: %2. O ně se čas jádra opozdil za hodinami.</translation></message>
<message><source>PG is still moving it, so Command 6 was refused. Brake first, or set Par[12] to 4.</source><translation>PG jím stále pohybuje, Command 6 byl proto odmítnut. Nejprve zabrzděte, nebo nastavte Par[12] na 4.</translation></message>
<message><source>PLC: %1</source><translation>PLC: %1</translation></message>
<message><source>PLC: error: %1</source><translation>PLC: chyba: %1</translation></message>
<message><source>PLC: warning: %1</source><translation>PLC: varování: %1</translation></message>
<message><source>Parameter set "%1": %2</source><translation>Sada parametrů „%1“: %2</translation></message>
<message><source>Partly restored: %1 settings came back from EEPROM as they were written. Not restored: %2.</source><translation>Částečně obnoveno: nastavení (%1) se z EEPROM načetla tak, jak byla zapsána. Neobnoveno: %2.</translation></message>
<message><source>Peak acceleration</source><translation>Špičkové zrychlení</translation></message>
<message><source>Peak jerk</source><translation>Špičkový ryv</translation></message>
<message><source>Peak speed</source><translation>Špičková rychlost</translation></message>
<message><source>Periods left out because the input saturates: %1.</source><translation>Periody vynechané kvůli saturaci vstupu: %1.</translation></message>
<message><source>Pitch</source><translation>Stoupání</translation></message>
<message><source>Position</source><translation>Poloha</translation></message>
<message><source>Position gain</source><translation>Zesílení polohy</translation></message>
<message><source>Positive home switch</source><translation>Kladný referenční spínač</translation></message>
<message><source>Positive limit switch</source><translation>Kladný koncový spínač</translation></message>
<message><source>Pre-operational</source><translation>Pre-operational</translation></message>
<message><source>Predict</source><translation>Předpověď</translation></message>
<message><source>Predicted: %1. Measured: %2.</source><translation>Předpověď: %1. Změřeno: %2.</translation></message>
<message><source>Press the switch</source><translation>Stiskněte spínač</translation></message>
<message><source>Pressing a switch by hand</source><translation>Stisk spínače rukou</translation></message>
<message><source>Previous: %1</source><translation>Předchozí: %1</translation></message>
<message><source>Print a machine's inertia, anti-resonance and resonance</source><translation>Vypsat moment setrvačnosti, antirezonanci a rezonanci stroje</translation></message>
<message><source>Print a step's rise time, overshoot and settling time</source><translation>Vypsat dobu náběhu, překmit a dobu ustálení skoku</translation></message>
<message><source>Print its errors and warnings</source><translation>Vypsat jeho chyby a varování</translation></message>
<message><source>Print the device's names, units, ranges and addresses</source><translation>Vypsat názvy, jednotky, rozsahy a adresy zařízení</translation></message>
<message><source>Print the objects of an EDS, a DCF or an ESI</source><translation>Vypsat objekty souboru EDS, DCF nebo ESI</translation></message>
<message><source>Print the settings in which two files or devices differ</source><translation>Vypsat nastavení, v nichž se dva soubory nebo zařízení liší</translation></message>
<message><source>Print the slave's travel and the ratio at these travels of the master</source><translation>Vypsat dráhu slave a poměr při těchto drahách masteru</translation></message>
<message><source>Print the slaves on an EtherCAT bus, or the nodes on a CAN bus</source><translation>Vypsat zařízení slave na sběrnici EtherCAT nebo uzly na sběrnici CAN</translation></message>
<message><source>Print the statistics of a capture or a CSV file</source><translation>Vypsat statistiku záznamu nebo souboru CSV</translation></message>
<message><source>Print the unfinished restores, or what one drive holds of its own</source><translation>Vypsat nedokončená obnovení, nebo co jeden pohon obsahuje ze svého obnovení</translation></message>
<message><source>Print values, one a line</source><translation>Vypsat hodnoty, každou na řádek</translation></message>
<message><source>Print what it asks of the slave</source><translation>Vypsat její nároky na slave</translation></message>
<message><source>Product %1 of vendor %2</source><translation>Výrobek %1 výrobce %2</translation></message>
<message><source>Profile %1</source><translation>Profil %1</translation></message>
<message><source>Profile position</source><translation>Polohový profil</translation></message>
<message><source>Profile torque</source><translation>Momentový profil</translation></message>
<message><source>Profile velocity</source><translation>Rychlostní profil</translation></message>
<message><source>Program_04 overran: it took %1 µs, and may take %2 µs, half of the cycle.</source><translation>Program_04 překročil čas: trval %1 µs a smí trvat %2 µs, tedy polovinu cyklu.</translation></message>
<message><source>Program_04 overran: it was late so often that %1 cycles went by without it.</source><translation>Program_04 překročil čas: opožďoval se tak často, že počet cyklů bez něj dosáhl %1.</translation></message>
<message><source>Program_04 takes more than half of the cycle. In real time that would end the PLC.</source><translation>Program_04 trvá déle než polovinu cyklu. V reálném čase by to PLC ukončilo.</translation></message>
<message><source>Program_04 was late, and a cycle went by without it.</source><translation>Program_04 se opozdil a jeden cyklus proběhl bez něj.</translation></message>
<message><source>Program_Ini returned %1 and not 1, so the PLC was not started.</source><translation>Program_Ini vrátil %1 místo 1, proto PLC nebylo spuštěno.</translation></message>
<message><source>Put back what the drive held before</source><translation>Vrátit, co pohon obsahoval dříve</translation></message>
<message><source>Puts the gains on trial in RAM, measures, and keeps them or rolls back.</source><translation>Nastaví zesílení na zkoušku v RAM, změří a ponechá je, nebo je vrátí zpět.</translation></message>
<message><source>Putting back D-Mode</source><translation>Vrácení D-Mode</translation></message>
<message><source>Putting the gains on trial</source><translation>Nastavování zkušebních zesílení</translation></message>
<message><source>Quick stop</source><translation>Rychlé zastavení</translation></message>
<message><source>Quick stop active</source><translation>Rychlé zastavení aktivní</translation></message>
<message><source>R cannot place a full circle. Give its centre with I, J or K.</source><translation>Pomocí R nelze určit celou kružnici. Zadejte její střed pomocí I, J nebo K.</translation></message>
<message><source>R is less than half the way to the arc's end.</source><translation>R je menší než polovina vzdálenosti ke konci oblouku.</translation></message>
<message><source>RAM is as before, but the EEPROM may hold the restore. Store again with the maker's program.</source><translation>RAM je v původním stavu, ale EEPROM může obsahovat obnovené hodnoty. Uložte znovu programem výrobce.</translation></message>
<message><source>RAM is as before. The drive acknowledged the store, which was not verified.</source><translation>RAM je v původním stavu. Pohon potvrdil uložení, které nebylo ověřeno.</translation></message>
<message><source>RAM no longer holds the restore. Was the power off too early?</source><translation>RAM již neobsahuje obnovené hodnoty. Nebylo napájení vypnuto příliš brzy?</translation></message>
<message><source>RAM was read back, and holds all %1 settings.</source><translation>RAM byla zpětně přečtena a obsahuje všechna nastavení (%1).</translation></message>
<message><source>RECIPE is required, unless a PLC or the Modbus server runs.</source><translation>RECIPE je povinné, pokud neběží PLC ani server Modbus.</translation></message>
<message><source>RMS acceleration</source><translation>Efektivní zrychlení</translation></message>
<message><source>RS-232, %1 b/s</source><translation>RS-232, %1 b/s</translation></message>
<message><source>Radius</source><translation>Poloměr</translation></message>
<message><source>Raises each gain in RAM by small steps until the first sign of ringing, and keeps at most half of the last calm one.</source><translation>Zvyšuje každé zesílení v RAM po malých krocích až do první známky zakmitávání a ponechá nejvýše polovinu poslední klidné hodnoty.</translation></message>
<message><source>Ramp from rest to a ratio</source><translation>Rampa z klidu na poměr</translation></message>
<message><source>Ramp length</source><translation>Délka rampy</translation></message>
<message><source>Ramp to a ratio</source><translation>Rampa na poměr</translation></message>
<message><source>Ramp up, then run</source><translation>Rozběh, pak chod</translation></message>
<message><source>Ramps</source><translation>Rampy</translation></message>
<message><source>Ramps from rest to the ratio of the two coefficients, over the auxiliary travels.</source><translation>Rampa z klidu na poměr obou koeficientů, na pomocných drahách.</translation></message>
<message><source>Ramps from the present ratio to that of the two coefficients, over the auxiliary travels.</source><translation>Rampa ze současného poměru na poměr obou koeficientů, na pomocných drahách.</translation></message>
<message><source>Ramps up from rest over the auxiliary travels, then runs the main travels at their ratio.</source><translation>Rozběhne se z klidu na pomocných drahách a pak projede hlavní dráhy v jejich poměru.</translation></message>
<message><source>Read from</source><translation>Přečteno z</translation></message>
<message><source>Reading the EEPROM</source><translation>Čtení EEPROM</translation></message>
<message><source>Reading the settings</source><translation>Čtení nastavení</translation></message>
<message><source>Reading the settings back</source><translation>Zpětné čtení nastavení</translation></message>
<message><source>Reads, sets, backs up and records servo drives, and runs motion recipes.</source><translation>Čte, nastavuje, zálohuje a zaznamenává servozesilovače a spouští pohybové receptury.</translation></message>
<message><source>Ready to switch on</source><translation>Připraven k zapnutí</translation></message>
<message><source>Recipe</source><translation>Receptura</translation></message>
<message><source>Record signals to a CSV file or a capture</source><translation>Zaznamenat signály do souboru CSV nebo do záznamu</translation></message>
<message><source>Record to a capture file, and export that as CSV afterwards.</source><translation>Zaznamenávejte do souboru záznamu a ten pak exportujte jako CSV.</translation></message>
<message><source>Recording into %1 has ended: %2.</source><translation>Záznam do %1 skončil: %2.</translation></message>
<message><source>Recording to %1: %2, %3 MB</source><translation>Záznam do %1: %2, %3 MB</translation></message>
<message><source>Reference move</source><translation>Srovnávací pohyb</translation></message>
<message><source>Regulator tuning</source><translation>Ladění regulátoru</translation></message>
<message><source>Relative</source><translation>Relativně</translation></message>
<message><source>Remote</source><translation>Dálkové řízení</translation></message>
<message><source>Remove a record, so that its drive can be enabled as it is</source><translation>Odstranit záznam, aby jeho pohon šlo zapnout tak, jak je</translation></message>
<message><source>Remove row %1</source><translation>Odstranit řádek %1</translation></message>
<message><source>Remove rows %1 to %2</source><translation>Odstranit řádky %1 až %2</translation></message>
<message><source>Removes one frequency; half as wide in Hz unless given</source><translation>Odstraní jednu frekvenci; výchozí šířka v Hz je její polovina</translation></message>
<message><source>Replace a drive, or go on with an unfinished restore</source><translation>Vyměnit pohon, nebo pokračovat v nedokončeném obnovení</translation></message>
<message><source>Report</source><translation>Protokol</translation></message>
<message><source>Rest to a ratio</source><translation>Z klidu na poměr</translation></message>
<message><source>Restarting the drive</source><translation>Restartování pohonu</translation></message>
<message><source>Restored: %1 settings came back from EEPROM as they were written.</source><translation>Obnoveno: nastavení (%1) se z EEPROM načetla tak, jak byla zapsána.</translation></message>
<message><source>Restoring parameters</source><translation>Obnovování parametrů</translation></message>
<message><source>Resumed at %1.</source><translation>Pokračováno na %1.</translation></message>
<message><source>Return law</source><translation>Zákon návratu</translation></message>
<message><source>Rise %1, overshoot %2 %, settling %3.</source><translation>Náběh %1, překmit %2 %, ustálení %3.</translation></message>
<message><source>Roll</source><translation>Průběžně</translation></message>
<message><source>Rolling</source><translation>Průběžně</translation></message>
<message><source>Rolling: the memory is full, so the oldest samples go</source><translation>Průběžně: paměť je plná, nejstarší vzorky se zahazují</translation></message>
<message><source>Rotary knife</source><translation>Rotační nůž</translation></message>
<message><source>Rounded down</source><translation>Zaokrouhleno dolů</translation></message>
<message><source>Rounded up</source><translation>Zaokrouhleno nahoru</translation></message>
<message><source>Row %1 would need %2 = %3, but it holds only %4 to %5.</source><translation>Řádek %1 by potřeboval %2 = %3, ale pojme jen %4 až %5.</translation></message>
<message><source>Row %1 · %2</source><translation>Řádek %1 · %2</translation></message>
<message><source>Row %1: </source><translation>Řádek %1: </translation></message>
<message><source>Row %1: %2</source><translation>Řádek %1: %2</translation></message>
<message><source>Row %1: %2 is %3, which the table cannot hold with %4 decimals.</source><translation>Řádek %1: %2 je %3, což tabulka při počtu desetinných míst %4 nepojme.</translation></message>
<message><source>Run</source><translation>Chod</translation></message>
<message><source>Run %1</source><translation>Měření %1</translation></message>
<message><source>Run %1, mirrored</source><translation>Měření %1, zrcadlené</translation></message>
<message><source>Run PLC</source><translation>Spustit PLC</translation></message>
<message><source>Run a recipe or a PLC on the motion core</source><translation>Spustit recepturu nebo PLC v pohybovém jádru</translation></message>
<message><source>Run or ramp</source><translation>Chod či rampa</translation></message>
<message><source>Run, then brake</source><translation>Chod, pak brzdění</translation></message>
<message><source>Run-up</source><translation>Rozběh</translation></message>
<message><source>Running without a trigger</source><translation>Běží bez spouště</translation></message>
<message><source>Runs at %1 rpm until it is ended, for at most %2 rev.</source><translation>Běží rychlostí %1 rpm až do ukončení, nejvýše %2 ot.</translation></message>
<message><source>Runs at %1 until it is ended, for at most %2.</source><translation>Běží rychlostí %1 až do ukončení, nejvýše %2.</translation></message>
<message><source>Runs at %1 while held.</source><translation>Po dobu držení běží rychlostí %1.</translation></message>
<message><source>Runs in the %1 direction onto the home switch, unless it is on it, then creeps back.</source><translation>Najede na referenční spínač (%1 směr), pokud na něm již nestojí, a pak se pomalu vrací.</translation></message>
<message><source>Runs in the %1 direction onto the limit switch, then creeps back.</source><translation>Najede na koncový spínač (%1 směr) a pak se pomalu vrací.</translation></message>
<message><source>Runs the main travels as a 133, then brakes to rest over the auxiliary ones.</source><translation>Projede hlavní dráhy jako 133 a pak na pomocných zabrzdí do klidu.</translation></message>
<message><source>SDO polling</source><translation>dotazování SDO</translation></message>
<message><source>SDOs</source><translation>SDO</translation></message>
<message><source>SYNC, emergencies and time</source><translation>SYNC, zprávy emergency a čas</translation></message>
<message><source>SYNC0 of %1 could not be started in time.</source><translation>SYNC0 zařízení %1 se nepodařilo spustit včas.</translation></message>
<message><source>Samples were lost in %1.</source><translation>V %1 se ztratily vzorky.</translation></message>
<message><source>Save a new backup and the service record</source><translation>Uložit novou zálohu a servisní záznam</translation></message>
<message><source>Save it in another form</source><translation>Uložit ji v jiném formátu</translation></message>
<message><source>Save one lap as a point table for GEAR</source><translation>Uložit jeden oběh jako tabulku bodů pro GEAR</translation></message>
<message><source>Save the device's dictionary with its values</source><translation>Uložit slovník zařízení i s hodnotami</translation></message>
<message><source>Save the drive's settings to a file</source><translation>Uložit nastavení pohonu do souboru</translation></message>
<message><source>Save to EEPROM after a complete restore</source><translation>Po úplném obnovení uložit do EEPROM</translation></message>
<message><source>Saved %1 settings to %2. The backup is complete.</source><translation>Nastavení (%1) uložena do %2. Záloha je úplná.</translation></message>
<message><source>Saved %1 settings to %2. The backup is partial; not read:</source><translation>Nastavení (%1) uložena do %2. Záloha je neúplná; nepřečteno:</translation></message>
<message><source>Say that the settings were stored by other means</source><translation>Oznámit, že nastavení byla uložena jiným způsobem</translation></message>
<message><source>Say that this record is of this drive</source><translation>Oznámit, že tento záznam patří tomuto pohonu</translation></message>
<message><source>Searches at %1, and gives up %2 from the start.</source><translation>Hledá rychlostí %1 a skončí nejdále %2 od začátku.</translation></message>
<message><source>Searching for gains</source><translation>Hledání zesílení</translation></message>
<message><source>Secure a load that can fall before you release its brake.</source><translation>Břemeno, které může spadnout, před uvolněním brzdy zajistěte.</translation></message>
<message><source>Segment %1 · %2</source><translation>Segment %1 · %2</translation></message>
<message><source>Segment %1: </source><translation>Segment %1: </translation></message>
<message><source>Sent at every SYNC.</source><translation>Posílá se při každém SYNC.</translation></message>
<message><source>Sent at the SYNC after a change.</source><translation>Posílá se při SYNC po změně.</translation></message>
<message><source>Sent on a change, and at the event time.</source><translation>Posílá se při změně a podle časovače události.</translation></message>
<message><source>Sent on request only.</source><translation>Posílá se jen na vyžádání.</translation></message>
<message><source>Sent once in %1 SYNCs.</source><translation>Posílá se jednou za %1 SYNC.</translation></message>
<message><source>Sequence</source><translation>Sekvence</translation></message>
<message><source>Serial number</source><translation>Sériové číslo</translation></message>
<message><source>Serve a simulated drive</source><translation>Spustit simulovaný pohon</translation></message>
<message><source>Service record: a drive was replaced</source><translation>Servisní záznam: výměna pohonu</translation></message>
<message><source>Servo %1</source><translation>Servo %1</translation></message>
<message><source>Servo %1 is chosen for two axes.</source><translation>Servo %1 je zvoleno pro dvě osy.</translation></message>
<message><source>Servo %1 is given to two axes.</source><translation>Servo %1 je přiřazeno dvěma osám.</translation></message>
<message><source>Servo %1 is moving, coupled or in another program.</source><translation>Servo %1 se pohybuje, je ve vazbě nebo v jiném programu.</translation></message>
<message><source>Servo %1 is not enabled.</source><translation>Servo %1 není zapnuto.</translation></message>
<message><source>Servo %1 is not open, but still has torque, which it loses when ServoDesk leaves the bus. Make sure that its load cannot fall.</source><translation>Servo %1 není otevřeno, ale je stále pod momentem, který ztratí, jakmile ServoDesk opustí sběrnici. Zajistěte, aby jeho břemeno nemohlo spadnout.</translation></message>
<message><source>Servo %1 is on the same axis of %2.</source><translation>Servo %1 je na téže ose zařízení %2.</translation></message>
<message><source>Servo %1 is ramping down, tripped or stopped.</source><translation>Servo %1 zastavuje po rampě, nebo je zastaveno hlídačem či tlačítkem Stop.</translation></message>
<message><source>Servo %1 of the motion core is open already.</source><translation>Servo %1 pohybového jádra je již otevřeno.</translation></message>
<message><source>Servo %1 still has torque. Open it and disable it first.</source><translation>Servo %1 je stále pod momentem. Nejprve je otevřete a vypněte.</translation></message>
<message><source>Servo %1 was connected or disconnected while the program ran.</source><translation>Servo %1 bylo za běhu programu připojeno nebo odpojeno.</translation></message>
<message><source>Servo %1 was halted, which ended the program. Cause: %2.</source><translation>Servo %1 bylo zastaveno, což ukončilo program. Příčina: %2.</translation></message>
<message><source>Servo %1: %2</source><translation>Servo %1: %2</translation></message>
<message><source>Servo %1: %2 more of the kind "%3" are not shown.</source><translation>Servo %1: další hlášení druhu „%3“ (%2) se nezobrazují.</translation></message>
<message><source>Servo %1: EnDat (2) is documented for axis 1 only, and SSI (3) for axis 2.</source><translation>Servo %1: EnDat (2) je dokumentován jen pro osu 1 a SSI (3) pro osu 2.</translation></message>
<message><source>Servo %1: Travel_Min_rev, %2, must be below Travel_Max_rev, %3.</source><translation>Servo %1: Travel_Min_rev, %2, musí být menší než Travel_Max_rev, %3.</translation></message>
<message><source>Servo %1: the drive counts %2 a turn.</source><translation>Servo %1: pohon čítá %2 na otáčku.</translation></message>
<message><source>Servo %1: the drive does not say how far it counts in a turn.</source><translation>Servo %1: pohon neudává, kolik načítá na otáčku.</translation></message>
<message><source>Servo %1: type %2 needs a node from 1 to 64.</source><translation>Servo %1: typ %2 vyžaduje uzel od 1 do 64.</translation></message>
<message><source>Servo.Control has asked for the bus to be started again, which is refused. Disable servo %1 first.</source><translation>Servo.Control požádal o nové spuštění sběrnice, což je odmítnuto. Nejprve vypněte servo %1.</translation></message>
<message><source>Servo.Control has asked for the bus to be started again.</source><translation>Servo.Control požádal o nové spuštění sběrnice.</translation></message>
<message><source>ServoDesk cannot keep this computer awake, so switch its sleep off and keep the lid open. The system says: %1</source><translation>ServoDesk nemůže zabránit uspání tohoto počítače, proto vypněte režim spánku a nechte víko otevřené. Systém hlásí: %1</translation></message>
<message><source>ServoDesk does not know this drive's gains. Bind its parameters to tune them.</source><translation>ServoDesk nezná zesílení tohoto pohonu. Chcete-li je ladit, přiřaďte jeho parametry.</translation></message>
<message><source>ServoDesk does not know this drive's gains. Bind its speed gain, integral and position gain first.</source><translation>ServoDesk nezná zesílení tohoto pohonu. Nejprve přiřaďte jeho zesílení rychlosti, integrační složku a zesílení polohy.</translation></message>
<message><source>ServoDesk is no longer the master of %1.</source><translation>ServoDesk již není masterem na %1.</translation></message>
<message><source>ServoDesk is not the master of %1. Become master in the Bus workspace.</source><translation>ServoDesk není masterem na %1. Staňte se masterem v prostoru Sběrnice.</translation></message>
<message><source>ServoDesk is the master of %1 already.</source><translation>ServoDesk již je masterem na %1.</translation></message>
<message><source>ServoDesk is the master of %1, and all %2 slaves are in OP.</source><translation>ServoDesk je masterem na %1 a všechna zařízení slave (%2) jsou v OP.</translation></message>
<message><source>ServoDesk knows no way to lower this drive's current.</source><translation>ServoDesk nezná způsob, jak snížit proud tohoto pohonu.</translation></message>
<message><source>ServoDesk's own</source><translation>vlastní ServoDesk</translation></message>
<message><source>Servos %1</source><translation>Serva %1</translation></message>
<message><source>Servos %1 and %2 are both on node %3, axis %4.</source><translation>Serva %1 a %2 jsou obě na uzlu %3, ose %4.</translation></message>
<message><source>Set %1 of row %2 to %3</source><translation>Nastavit %1 řádku %2 na %3</translation></message>
<message><source>Set both</source><translation>Nastavit oba</translation></message>
<message><source>Set both counters</source><translation>Nastavit oba čítače</translation></message>
<message><source>Set master</source><translation>Nastavit master</translation></message>
<message><source>Set reference</source><translation>Nastavit referenci</translation></message>
<message><source>Set slave</source><translation>Nastavit slave</translation></message>
<message><source>Set the master counter</source><translation>Nastavit čítač masteru</translation></message>
<message><source>Set the slave counter</source><translation>Nastavit čítač slave</translation></message>
<message><source>Set-point taken</source><translation>Žádaná hodnota přijata</translation></message>
<message><source>Setting the reference</source><translation>Nastavení reference</translation></message>
<message><source>Settings</source><translation>Nastavení</translation></message>
<message><source>Settings released: %1.</source><translation>Uvolněná nastavení: %1.</translation></message>
<message><source>Settings released: %1. The drive shows its hardware enable off.</source><translation>Uvolněná nastavení: %1. Pohon hlásí vypnuté hardwarové povolení.</translation></message>
<message><source>Settings released: %1. The user says that the hardware enable is off.</source><translation>Uvolněná nastavení: %1. Uživatel uvádí, že hardwarové povolení je vypnuté.</translation></message>
<message><source>Settings still held back: %1. Release them, or choose to leave them out.</source><translation>Stále zadržená nastavení: %1. Uvolněte je, nebo zvolte jejich vynechání.</translation></message>
<message><source>Settings that the EEPROM did not keep: %1.</source><translation>Nastavení, která EEPROM neuchovala: %1.</translation></message>
<message><source>Settings that the drive did not take: %1.</source><translation>Nastavení, která pohon nepřijal: %1.</translation></message>
<message><source>Settings that the user accepted as not restored: %1.</source><translation>Nastavení, která uživatel přijal jako neobnovená: %1.</translation></message>
<message><source>Settling time</source><translation>Doba ustálení</translation></message>
<message><source>Several inputs changed. Press the one switch alone.</source><translation>Změnilo se více vstupů. Stiskněte jen tento jeden spínač.</translation></message>
<message><source>Short</source><translation>Krátký</translation></message>
<message><source>Shutdown</source><translation>Odstavit</translation></message>
<message><source>Simulated</source><translation>Simulace</translation></message>
<message><source>Simulated controller</source><translation>Simulovaný řídicí systém</translation></message>
<message><source>Simulated: %1</source><translation>Simulace: %1</translation></message>
<message><source>Simulator</source><translation>Simulátor</translation></message>
<message><source>Sine of radians</source><translation>Sinus úhlu v radiánech</translation></message>
<message><source>Single</source><translation>Jednorázově</translation></message>
<message><source>Slave %1 cannot be enabled, as it may be the drive at %2. %3</source><translation>Slave %1 nelze zapnout, protože může jít o pohon na %2. %3</translation></message>
<message><source>Slave %1 claims mailboxes of %2 and %3 bytes; %4 to %5 are possible.</source><translation>Slave %1 udává schránky o velikosti %2 a %3 B; možné je %4 až %5.</translation></message>
<message><source>Slave %1 does not answer at register %2.</source><translation>Slave %1 neodpovídá na registru %2.</translation></message>
<message><source>Slave %1 does not describe its objects.</source><translation>Slave %1 nepopisuje své objekty.</translation></message>
<message><source>Slave %1 has no CoE mailbox, so it has no objects. If it should have one, name its ESI file with esi=FILE.</source><translation>Slave %1 nemá schránku CoE, nemá tedy žádné objekty. Pokud ji mít má, zadejte jeho soubor ESI volbou esi=FILE.</translation></message>
<message><source>Slave %1 has no mailbox.</source><translation>Slave %1 nemá schránku.</translation></message>
<message><source>Slave %1 has not reached %2 within %3 s, and is in %4.</source><translation>Slave %1 nedosáhl stavu %2 do %3 s a je ve stavu %4.</translation></message>
<message><source>Slave %1 is in %2.</source><translation>Slave %1 je ve stavu %2.</translation></message>
<message><source>Slave %1 is in BOOT, as for a firmware update.</source><translation>Slave %1 je ve stavu BOOT, jako při aktualizaci firmwaru.</translation></message>
<message><source>Slave %1 is not connected.</source><translation>Slave %1 není připojen.</translation></message>
<message><source>Slave %1 refuses %2 and is in %3 (%4).</source><translation>Slave %1 odmítá %2 a je ve stavu %3 (%4).</translation></message>
<message><source>Slave %1 reports %2.</source><translation>Slave %1 hlásí %2.</translation></message>
<message><source>Slave %1 sent mail that is longer than its mailbox.</source><translation>Slave %1 poslal zprávu delší než jeho schránka.</translation></message>
<message><source>Slave %1: %2</source><translation>Slave %1: %2</translation></message>
<message><source>Slave coefficient</source><translation>Koeficient slave</translation></message>
<message><source>Slave step</source><translation>Skok slave</translation></message>
<message><source>Slave travel</source><translation>Dráha slave</translation></message>
<message><source>Slave travel of the ramp</source><translation>Dráha slave na rampě</translation></message>
<message><source>Slave.Servo needs a constant.</source><translation>Slave.Servo vyžaduje konstantu.</translation></message>
<message><source>Soften the joint of rows %1 and %2</source><translation>Změkčit přechod řádků %1 a %2</translation></message>
<message><source>Softening</source><translation>Změkčení</translation></message>
<message><source>Speed</source><translation>Rychlost</translation></message>
<message><source>Speed feed-forward</source><translation>Dopředná vazba rychlosti</translation></message>
<message><source>Speed gain</source><translation>Zesílení rychlosti</translation></message>
<message><source>Speed integral gain</source><translation>Integrační zesílení rychlosti</translation></message>
<message><source>Speed integral time</source><translation>Integr. čas rychlosti</translation></message>
<message><source>Speed is zero</source><translation>Nulová rychlost</translation></message>
<message><source>Speed step before: %1 After: %2</source><translation>Skok rychlosti před: %1 Po: %2</translation></message>
<message><source>Spool speed</source><translation>Rychlost cívky</translation></message>
<message><source>Square root</source><translation>Druhá odmocnina</translation></message>
<message><source>Start</source><translation>Začátek</translation></message>
<message><source>Start homing</source><translation>Spustit referování</translation></message>
<message><source>Start position</source><translation>Počáteční poloha</translation></message>
<message><source>Start with a knife %1 before the cutting zone. Row 2 has codeM 1000.</source><translation>Začněte s nožem %1 před zónou řezu. Řádek 2 má codeM 1000.</translation></message>
<message><source>Start with the guide at the flange that it leaves in the positive direction.</source><translation>Začněte s rozvaděčem u čela, od kterého odjíždí v kladném směru.</translation></message>
<message><source>Starting</source><translation>Spouštění</translation></message>
<message><source>Starting %1.</source><translation>Spouští se %1.</translation></message>
<message><source>Starting a PLC disconnects every axis, and servo %1 is in motion.</source><translation>Spuštění PLC odpojí všechny osy a servo %1 je v pohybu.</translation></message>
<message><source>Starting…</source><translation>Spouštění…</translation></message>
<message><source>Steady share</source><translation>Podíl stálé rychlosti</translation></message>
<message><source>Step</source><translation>Krok</translation></message>
<message><source>Step %1: %2</source><translation>Skok %1: %2</translation></message>
<message><source>Step the slave</source><translation>Posunout slave skokem</translation></message>
<message><source>Steps</source><translation>Kroky</translation></message>
<message><source>Steps to the ratio of the travels and keeps it. Its joint with another such row can be softened, and as gearing it never ends.</source><translation>Přejde skokem na poměr drah a drží jej. Přechod na další takový řádek lze změkčit a jako převod nikdy nekončí.</translation></message>
<message><source>Steps with the old gains and with the new, and keeps those or rolls back.</source><translation>Provede skoky se starými i novými zesíleními a nová ponechá, nebo je vrátí zpět.</translation></message>
<message><source>Stop</source><translation>Stop</translation></message>
<message><source>Stop ended the program.</source><translation>Stop ukončil program.</translation></message>
<message><source>Stop has cut the write to %1 short; the drive may or may not have taken it.</source><translation>Stop přerušil zápis do %1; pohon jej mohl, ale nemusel přijmout.</translation></message>
<message><source>Stop has not reached the drive, so its timeouts stay armed.</source><translation>Stop nedorazil do pohonu, jeho časové limity proto zůstávají aktivní.</translation></message>
<message><source>Stop has not reached the drive, which may still be moving. Use the hardware stop.</source><translation>Stop nedorazil do pohonu, který se může stále pohybovat. Použijte hardwarové zastavení.</translation></message>
<message><source>Stop has taken the axes and outputs from the PLC. Run it again to give them back.</source><translation>Stop odebral PLC osy a výstupy. Vrátíte mu je jeho novým spuštěním.</translation></message>
<message><source>Stop is latched. Release it first.</source><translation>Stop drží. Nejprve jej uvolněte.</translation></message>
<message><source>Stop overtook the request "%1"; the drive may or may not have carried it out.</source><translation>Stop předběhl požadavek „%1“; pohon jej mohl, ale nemusel provést.</translation></message>
<message><source>Stop the PLC first.</source><translation>Nejprve zastavte PLC.</translation></message>
<message><source>Stopped</source><translation>Zastaven</translation></message>
<message><source>Stopped.</source><translation>Zastaveno.</translation></message>
<message><source>Store parameters</source><translation>Uložení parametrů</translation></message>
<message><source>Store, restart and compare again</source><translation>Uložit, restartovat a znovu porovnat</translation></message>
<message><source>Storing</source><translation>Ukládání</translation></message>
<message><source>Stroke</source><translation>Zdvih</translation></message>
<message><source>Sub-index %1 is given twice. The first counts.</source><translation>Subindex %1 je uveden dvakrát. Platí první.</translation></message>
<message><source>Subtract</source><translation>Odečíst</translation></message>
<message><source>Subtract from the counters</source><translation>Odečíst od čítačů</translation></message>
<message><source>Swap table</source><translation>Vyměnit tabulku</translation></message>
<message><source>Switch on</source><translation>Zapnout (Switch on)</translation></message>
<message><source>Switch on disabled</source><translation>Zapnutí blokováno</translation></message>
<message><source>Switched on</source><translation>Zapnut (Switched on)</translation></message>
<message><source>Synchronous for %1, and then one return segment.</source><translation>Synchronně na dráze %1, pak jeden segment návratu.</translation></message>
<message><source>Synchronous for %1. Row %2 has codeM 1000, for the knife.</source><translation>Synchronně na dráze %1. Řádek %2 má codeM 1000, pro nůž.</translation></message>
<message><source>TG Motion's configuration file, TGM.INI</source><translation>Konfigurační soubor TG Motion, TGM.INI</translation></message>
<message><source>TGM.INI cannot hold the path %1. Rename or move the file.</source><translation>Cestu %1 nelze do TGM.INI zapsat. Soubor přejmenujte nebo přesuňte.</translation></message>
<message><source>TGM.INI has edits that are neither applied nor saved.</source><translation>TGM.INI obsahuje úpravy, které nejsou použity ani uloženy.</translation></message>
<message><source>TGZ_GUI or the vendor can tell.</source><translation>Sdělí jej TGZ_GUI nebo výrobce.</translation></message>
<message><source>TPDO %1</source><translation>TPDO %1</translation></message>
<message><source>TPDO %1 and SDO polling</source><translation>TPDO %1 a dotazování SDO</translation></message>
<message><source>Take control of an axis first.</source><translation>Nejprve převezměte řízení některé osy.</translation></message>
<message><source>Take the response's own change as 100 %, not the command's</source><translation>Brát jako 100 % změnu samotné odezvy, nikoli povelu</translation></message>
<message><source>Taking a snapshot</source><translation>Pořizování snímku</translation></message>
<message><source>Tangent</source><translation>Tečna</translation></message>
<message><source>Tangent of radians</source><translation>Tangens úhlu v radiánech</translation></message>
<message><source>Target reached</source><translation>Cíl dosažen</translation></message>
<message><source>Target row</source><translation>Cílový řádek</translation></message>
<message><source>Technician</source><translation>Technik</translation></message>
<message><source>Tests need a servo mode, and D-Mode is that of an induction motor.</source><translation>Testy vyžadují režim serva, ale D-Mode je pro asynchronní motor.</translation></message>
<message><source>That decides nothing. Try a stronger filter, or higher gains.</source><translation>Z toho nelze rozhodnout. Zkuste silnější filtr nebo vyšší zesílení.</translation></message>
<message><source>That is a setvel of %1, which must be from 1 to maxvel, %2.</source><translation>To odpovídá setvel %1; hodnota musí být od 1 do maxvel, %2.</translation></message>
<message><source>That is beyond the limit of %1.</source><translation>Tím je překročena mez (%1).</translation></message>
<message><source>That is no limit switch.</source><translation>Toto není koncový spínač.</translation></message>
<message><source>That is not good enough.</source><translation>To nestačí.</translation></message>
<message><source>That is not the next step. %1</source><translation>Toto není následující krok. %1</translation></message>
<message><source>That many two-axis TGZs</source><translation>Tolik dvouosých TGZ</translation></message>
<message><source>The %1 must be above zero and at most %2.</source><translation>Hodnota „%1“ musí být větší než nula a nejvýše %2.</translation></message>
<message><source>The CAMMING4 devices are camming:0 to camming:%1, not "%2".</source><translation>Zařízení CAMMING4 jsou camming:0 až camming:%1, nikoli „%2“.</translation></message>
<message><source>The CAN port %1 failed: %2.</source><translation>Port CAN %1 selhal: %2.</translation></message>
<message><source>The EEPROM did not take the settings from before, and RAM now holds what it has.</source><translation>EEPROM nepřijala původní nastavení a RAM nyní obsahuje to, co je v EEPROM.</translation></message>
<message><source>The EEPROM is blank.</source><translation>EEPROM je prázdná.</translation></message>
<message><source>The EEPROM of slave %1 cannot be read at word %2.</source><translation>EEPROM slave %1 nelze přečíst na slově %2.</translation></message>
<message><source>The EEPROM of slave %1 stays busy.</source><translation>EEPROM slave %1 je stále zaneprázdněna.</translation></message>
<message><source>The EEPROM's categories are cut short.</source><translation>Kategorie v EEPROM jsou zkrácené.</translation></message>
<message><source>The EEPROM's checksum is wrong.</source><translation>Kontrolní součet EEPROM nesouhlasí.</translation></message>
<message><source>The EEPROM's header is cut short.</source><translation>Hlavička EEPROM je zkrácená.</translation></message>
<message><source>The ESI describes none of the slaves.</source><translation>ESI nepopisuje žádné ze zařízení slave.</translation></message>
<message><source>The Modbus server cannot listen on %1: %2.</source><translation>Server Modbus nemůže naslouchat na %1: %2.</translation></message>
<message><source>The Modbus server cannot listen on %1: a port below 1024 needs rights. Set Port=1502 in [Modbus], or grant them with: sudo sysctl net.ipv4.ip_unprivileged_port_start=%2</source><translation>Server Modbus nemůže naslouchat na %1: port pod 1024 vyžaduje oprávnění. Nastavte Port=1502 v [Modbus], nebo je udělte příkazem: sudo sysctl net.ipv4.ip_unprivileged_port_start=%2</translation></message>
<message><source>The Modbus server cannot listen on %1: another program does. End it, or set another Port in [Modbus].</source><translation>Server Modbus nemůže naslouchat na %1: naslouchá tam jiný program. Ukončete jej, nebo nastavte jiný Port v [Modbus].</translation></message>
<message><source>The Modbus server cannot listen on %1: this computer has no such Address.</source><translation>Server Modbus nemůže naslouchat na %1: tento počítač takovou adresu (Address) nemá.</translation></message>
<message><source>The Modbus server cannot start. %1</source><translation>Server Modbus nelze spustit. %1</translation></message>
<message><source>The PDOs of %1 have changed. Become master again.</source><translation>PDO zařízení %1 se změnila. Znovu se staňte masterem.</translation></message>
<message><source>The PLC could not be loaded: %1</source><translation>PLC se nepodařilo načíst: %1</translation></message>
<message><source>The PLC crashed in %1, with %2.</source><translation>PLC havarovalo v %1, příčina: %2.</translation></message>
<message><source>The PLC crashed, with %1.</source><translation>PLC havarovalo, příčina: %1.</translation></message>
<message><source>The PLC did not load within %1 ms.</source><translation>PLC se nenačetlo do %1 ms.</translation></message>
<message><source>The PLC does not command servo %1, so what it writes there is dropped.</source><translation>PLC neovládá servo %1, proto se jeho zápisy do tohoto serva zahazují.</translation></message>
<message><source>The PLC ended its own process, with status %1.</source><translation>PLC ukončilo svůj proces s kódem %1.</translation></message>
<message><source>The PLC has left servo %1 tripped: %2.</source><translation>PLC zanechalo servo %1 zastavené hlídačem: %2.</translation></message>
<message><source>The PLC has stopped.</source><translation>PLC se zastavilo.</translation></message>
<message><source>The PLC is commanding this axis.</source><translation>Tuto osu ovládá PLC.</translation></message>
<message><source>The PLC is running.</source><translation>PLC běží.</translation></message>
<message><source>The PLC is still starting.</source><translation>PLC se ještě spouští.</translation></message>
<message><source>The PLC prints too much, so lines are lost.</source><translation>PLC vypisuje příliš mnoho, proto se řádky ztrácejí.</translation></message>
<message><source>The PLC wrote to a read-only register, which was undone.</source><translation>PLC zapsalo do registru určeného jen ke čtení; zápis byl vrácen zpět.</translation></message>
<message><source>The TGZ's protocol cannot carry "%1".</source><translation>Protokol TGZ nedokáže přenést „%1“.</translation></message>
<message><source>The XML is malformed: %1.</source><translation>XML je chybně utvořeno: %1.</translation></message>
<message><source>The acceleration and the deceleration must be above zero.</source><translation>Zrychlení a zpomalení musí být větší než nula.</translation></message>
<message><source>The acceleration steps. The jerk leaves that out.</source><translation>Zrychlení se mění skokem. Ryv to nezahrnuje.</translation></message>
<message><source>The adapter %1 cannot be locked: %2 cannot be made.</source><translation>Adaptér %1 nelze uzamknout: nelze vytvořit %2.</translation></message>
<message><source>The adapter %1 cannot be opened: %2</source><translation>Adaptér %1 nelze otevřít: %2</translation></message>
<message><source>The adapter %1 is down. Bring it up with this command:
%2</source><translation>Adaptér %1 je vypnut. Zapněte jej tímto příkazem:
%2</translation></message>
<message><source>The adapter %1 is in use: ServoDesk is master on it already.</source><translation>Adaptér %1 se používá: ServoDesk na něm již je masterem.</translation></message>
<message><source>The adapter is the bottleneck: it adds %1 ms to an exchange of %2 ms. Set its latency timer to 1 ms.</source><translation>Úzkým hrdlem je adaptér: přidává %1 ms k výměně trvající %2 ms. Nastavte jeho časovač latence na 1 ms.</translation></message>
<message><source>The adapter to answer on</source><translation>Adaptér, na kterém odpovídat</translation></message>
<message><source>The address cannot change while a test is running.</source><translation>Adresu nelze měnit, dokud běží test.</translation></message>
<message><source>The address is unknown.</source><translation>Adresa není známa.</translation></message>
<message><source>The address of %1 is not published. Load a register list that has it: the vendor's list for this firmware, saved as CSV (option registers=FILE).</source><translation>Adresa %1 není zveřejněna. Načtěte seznam registrů, který ji obsahuje: seznam výrobce pro tento firmware, uložený jako CSV (volba registers=FILE).</translation></message>
<message><source>The address of %1 is unknown.</source><translation>Adresa %1 není známa.</translation></message>
<message><source>The address of %1 is unknown: it is not public. Add "%2" to an address map from the drive's own variable list.</source><translation>Adresa %1 není známa: není zveřejněna. Přidejte „%2“ do mapy adres podle vlastního seznamu proměnných pohonu.</translation></message>
<message><source>The anti-resonance is at %1 Hz, and the resonance at %2 Hz.</source><translation>Antirezonance je na %1 Hz a rezonance na %2 Hz.</translation></message>
<message><source>The arc does not fit the place where the axes stand. Move to its start first.</source><translation>Oblouk neodpovídá místu, kde osy stojí. Nejprve najeďte na jeho začátek.</translation></message>
<message><source>The arc has a radius but ends where it starts. A full circle takes two rows.</source><translation>Oblouk má poloměr, ale končí tam, kde začíná. Celá kružnice vyžaduje dva řádky.</translation></message>
<message><source>The arc starts %1 mm from its centre and ends %2 mm from it. I, J and K count from its start.</source><translation>Oblouk začíná %1 mm od svého středu a končí %2 mm od něj. I, J a K se počítají od jeho začátku.</translation></message>
<message><source>The arc turns by %1° over %2 of the master. Give the path's other axes the same numbers.</source><translation>Oblouk se otočí o %1° na dráze masteru %2. Ostatním osám dráhy zadejte stejná čísla.</translation></message>
<message><source>The arc's centre is at its start or its end.</source><translation>Střed oblouku leží v jeho začátku nebo konci.</translation></message>
<message><source>The axis and its unit each need a name.</source><translation>Osa i její jednotka musí mít název.</translation></message>
<message><source>The axis began to oscillate at about %1 Hz.</source><translation>Osa začala kmitat na frekvenci asi %1 Hz.</translation></message>
<message><source>The axis began to oscillate.</source><translation>Osa začala kmitat.</translation></message>
<message><source>The axis could have stopped only at %1 rev, and its travel ends at %2 rev.</source><translation>Osa by dokázala zastavit až na %1 ot a její dráha končí na %2 ot.</translation></message>
<message><source>The axis did not come to rest within %1 s. Its gains may be too high, or a task may be driving it. Disabling ends both.</source><translation>Osa se do %1 s nezastavila. Může mít příliš vysoká zesílení, nebo ji pohání úloha. Vypnutí ukončí obojí.</translation></message>
<message><source>The axis did not come to rest within %1 s. Its gains may be too high, or the drive's user program may be moving it.</source><translation>Osa se do %1 s nezastavila. Může mít příliš vysoká zesílení, nebo jí pohybuje uživatelský program pohonu.</translation></message>
<message><source>The axis does not move. Where it stands becomes home.</source><translation>Osa se nepohne. Referencí se stane místo, kde stojí.</translation></message>
<message><source>The axis is %1 rev from its target and has not settled. It may be blocked, or at a travel limit.</source><translation>Osa je %1 ot od cíle a neustálila se. Může být zablokována, nebo na mezi dráhy.</translation></message>
<message><source>The axis is a number from 1 to %1, not "%2".</source><translation>Osa je číslo od 1 do %1, nikoli „%2“.</translation></message>
<message><source>The axis is coupled already. Uncouple it first.</source><translation>Osa již je ve vazbě. Nejprve vazbu zrušte.</translation></message>
<message><source>The axis is homed.</source><translation>Osa je zreferována.</translation></message>
<message><source>The axis is moving already. A test starts from rest.</source><translation>Osa se již pohybuje. Test začíná z klidu.</translation></message>
<message><source>The axis is moving although Stop is latched, and is being stopped again. If it goes on, use the hardware stop.</source><translation>Osa se pohybuje, ačkoli Stop drží, a je znovu zastavována. Pokud pohyb pokračuje, použijte hardwarové zastavení.</translation></message>
<message><source>The axis is moving, or another is being tuned.</source><translation>Osa se pohybuje, nebo se ladí jiná.</translation></message>
<message><source>The axis is moving. Stop it before a test.</source><translation>Osa se pohybuje. Před testem ji zastavte.</translation></message>
<message><source>The axis is moving. Stop it before you change its mode.</source><translation>Osa se pohybuje. Před změnou režimu ji zastavte.</translation></message>
<message><source>The axis is not coupled.</source><translation>Osa není ve vazbě.</translation></message>
<message><source>The axis is still busy.</source><translation>Osa je stále zaneprázdněna.</translation></message>
<message><source>The axis is still enabled. A fieldbus controller or the drive's user program may be holding it.</source><translation>Osa je stále zapnutá. Může ji držet řídicí jednotka na sběrnici nebo uživatelský program pohonu.</translation></message>
<message><source>The axis is still ramping down.</source><translation>Osa stále dobíhá po rampě.</translation></message>
<message><source>The axis left its travel window.</source><translation>Osa opustila svůj rozsah pojezdu.</translation></message>
<message><source>The axis may follow a fieldbus controller as soon as it is enabled.</source><translation>Osa může hned po zapnutí sledovat řídicí jednotku na sběrnici.</translation></message>
<message><source>The axis must be at rest.</source><translation>Osa musí být v klidu.</translation></message>
<message><source>The axis neared the end of its travel window. Allow more travel, or set the offset roughly first.</source><translation>Osa se přiblížila ke konci rozsahu pojezdu. Povolte delší dráhu, nebo nejprve zhruba nastavte ofset.</translation></message>
<message><source>The axis ramps to a stop.</source><translation>Osa zastaví po rampě.</translation></message>
<message><source>The axis rings after a move.</source><translation>Osa po pohybu zakmitává.</translation></message>
<message><source>The axis stands, and the drive does not report the target as reached.</source><translation>Osa stojí a pohon nehlásí dosažení cíle.</translation></message>
<message><source>The axis still rings at a third of its %1, so its load is springy or loose, or its integral action too strong. Steps cannot tune that; a frequency response can.</source><translation>Osa zakmitává i při třetině hodnoty „%1“, její zátěž je tedy pružná nebo má vůli, nebo je integrační složka příliš silná. Skoky to naladit nelze; frekvenční charakteristikou ano.</translation></message>
<message><source>The axis stopped %1 inc from its target. A limit switch may be active, or the axis blocked.</source><translation>Osa zastavila %1 inc od cíle. Může být aktivní koncový spínač, nebo je osa zablokována.</translation></message>
<message><source>The axis was enabled. Keep your hands off it.</source><translation>Osa byla zapnuta. Nedotýkejte se jí.</translation></message>
<message><source>The axis was halted.</source><translation>Osa byla zastavena.</translation></message>
<message><source>The axis's GEAR is running. Uncouple it first.</source><translation>GEAR této osy běží. Nejprve zrušte vazbu.</translation></message>
<message><source>The axis's hardware enable input is low.</source><translation>Vstup hardwarového povolení osy je v logické 0.</translation></message>
<message><source>The axis's name</source><translation>Název osy</translation></message>
<message><source>The backup has no reference move.</source><translation>Záloha nemá srovnávací pohyb.</translation></message>
<message><source>The backup lacks %1 settings, which stay as the spare has them. Set them with the maker's program.</source><translation>V záloze chybí nastavení (%1), která zůstanou tak, jak je má náhradní pohon. Nastavte je programem výrobce.</translation></message>
<message><source>The backup of the old drive</source><translation>Záloha starého pohonu</translation></message>
<message><source>The bit must be a whole number from 0 to %1.</source><translation>Bit musí být celé číslo od 0 do %1.</translation></message>
<message><source>The bit rate of %1 is changing.</source><translation>Přenosová rychlost %1 se mění.</translation></message>
<message><source>The bus changed from %1 to %2 slaves during the scan. Check the cables, and scan again.</source><translation>Počet zařízení slave se během prohledávání změnil z %1 na %2. Zkontrolujte kabely a prohledejte sběrnici znovu.</translation></message>
<message><source>The bus has no slave %1.</source><translation>Na sběrnici není slave %1.</translation></message>
<message><source>The bus is broken %1. Check that cable, and the power of slave %2.</source><translation>Sběrnice je přerušena %1. Zkontrolujte tento kabel a napájení slave %2.</translation></message>
<message><source>The bus is still starting.</source><translation>Sběrnice se stále spouští.</translation></message>
<message><source>The bus is whole again.</source><translation>Sběrnice je opět celá.</translation></message>
<message><source>The bus on %1 is being scanned, started or ended.</source><translation>Sběrnice na %1 se právě prohledává, spouští nebo ukončuje.</translation></message>
<message><source>The bus on %1 is busy.</source><translation>Sběrnice na %1 je zaneprázdněna.</translation></message>
<message><source>The bus starts again from INIT, so its outputs go off.</source><translation>Sběrnice se spustí znovu od INIT, její výstupy se tedy vypnou.</translation></message>
<message><source>The cable to the simulated drive is unplugged.</source><translation>Kabel k simulovanému pohonu je odpojen.</translation></message>
<message><source>The cam "%1" has changes that are not saved.</source><translation>Vačka „%1“ má neuložené změny.</translation></message>
<message><source>The cam ends after this many. 0 repeats for ever.</source><translation>Po tomto počtu vačka skončí. 0 opakuje stále.</translation></message>
<message><source>The cam ends at row %1, but GEAR repeats its table.</source><translation>Vačka končí na řádku %1, ale GEAR svou tabulku opakuje.</translation></message>
<message><source>The cam goes on beyond what is drawn.</source><translation>Vačka pokračuje i za vykreslenou částí.</translation></message>
<message><source>The cam has no row that takes master travel.</source><translation>Vačka nemá žádný řádek s dráhou masteru.</translation></message>
<message><source>The cam has no segment.</source><translation>Vačka nemá žádný segment.</translation></message>
<message><source>The cam is loaded.</source><translation>Vačka je nahrána.</translation></message>
<message><source>The cam is too long for a point table.</source><translation>Vačka je pro tabulku bodů příliš dlouhá.</translation></message>
<message><source>The cam neither ends nor repeats, so no point table can hold it.</source><translation>Vačka nekončí ani se neopakuje, nelze ji tedy uložit do tabulky bodů.</translation></message>
<message><source>The cam neither ends nor repeats.</source><translation>Vačka nekončí ani se neopakuje.</translation></message>
<message><source>The cam never reaches rows %1 to %2.</source><translation>Vačka se nikdy nedostane na řádky %1 až %2.</translation></message>
<message><source>The cam never reaches this row.</source><translation>Vačka se na tento řádek nikdy nedostane.</translation></message>
<message><source>The cam of device %1 would follow this axis. End it first.</source><translation>Vačka zařízení %1 by tuto osu sledovala. Nejprve ji ukončete.</translation></message>
<message><source>The cam runs into a row without a code. End it with 136, or jump back.</source><translation>Vačka doběhne na řádek bez kódu. Ukončete ji kódem 136, nebo skočte zpět.</translation></message>
<message><source>The cam runs past the last row. End it with 136, or jump back.</source><translation>Vačka přeběhne za poslední řádek. Ukončete ji kódem 136, nebo skočte zpět.</translation></message>
<message><source>The cam starts when the master passes this position forwards.</source><translation>Vačka se spustí, když master přejede tuto polohu vpřed.</translation></message>
<message><source>The cam was not loaded. %1</source><translation>Vačka nebyla nahrána. %1</translation></message>
<message><source>The capture "%1" is not saved.</source><translation>Záznam „%1“ není uložen.</translation></message>
<message><source>The capture %1 cannot be read: %2</source><translation>Záznam %1 nelze přečíst: %2</translation></message>
<message><source>The capture %1 is not of Ethernet frames.</source><translation>Záznam %1 neobsahuje ethernetové rámce.</translation></message>
<message><source>The capture has no channel "%1".</source><translation>Záznam nemá kanál „%1“.</translation></message>
<message><source>The capture is full at %1 samples a channel.</source><translation>Záznam je plný při %1 vzorcích na kanál.</translation></message>
<message><source>The carriage goes out by %1, and returns while the line moves %2.</source><translation>Vozík vyjede o %1 a vrátí se, zatímco linka urazí %2.</translation></message>
<message><source>The channel needs a name.</source><translation>Kanál musí mít název.</translation></message>
<message><source>The check "%1" has failed. %2</source><translation>Kontrola „%1“ selhala. %2</translation></message>
<message><source>The clipboard takes %1 samples at most, and these are %2. Zoom in, set the cursors, or export them as CSV.</source><translation>Schránka pojme nejvýše %1 vzorků a těchto je %2. Přibližte zobrazení, nastavte kurzory, nebo je exportujte jako CSV.</translation></message>
<message><source>The clock of %1 is still %2 ns from the reference.</source><translation>Hodiny zařízení %1 se stále liší od referenčních o %2 ns.</translation></message>
<message><source>The clock of %1 or the reference clock does not answer.</source><translation>Hodiny zařízení %1 nebo referenční hodiny neodpovídají.</translation></message>
<message><source>The closing quote is missing.</source><translation>Chybí uzavírací uvozovka.</translation></message>
<message><source>The clutch time must be above 0 and at most 3600 s.</source><translation>Doba sepnutí spojky musí být větší než 0 a nejvýše 3600 s.</translation></message>
<message><source>The code of "%1" is unknown: it is not public. Add "%2" to an address map from the drive's own variable list.</source><translation>Kód „%1“ není znám: není zveřejněn. Přidejte „%2“ do mapy adres podle vlastního seznamu proměnných pohonu.</translation></message>
<message><source>The coherence is low around the crossover at %1 Hz. Measure with a larger amplitude.</source><translation>Koherence je nízká kolem frekvence řezu %1 Hz. Měřte s větší amplitudou.</translation></message>
<message><source>The coherence is low: only %1 % of the lines stand clear of the noise. Measure with a larger amplitude.</source><translation>Koherence je nízká: nad šum vystupuje jen %1 % čar. Měřte s větší amplitudou.</translation></message>
<message><source>The column "%1" holds words, and is left out.</source><translation>Sloupec „%1“ obsahuje slova a vynechá se.</translation></message>
<message><source>The column "%1" is in another unit than those before it.</source><translation>Sloupec „%1“ je v jiné jednotce než předchozí.</translation></message>
<message><source>The column "%1" is unknown or repeated. A variable list has %2.</source><translation>Sloupec „%1“ je neznámý nebo se opakuje. Seznam proměnných má sloupce %2.</translation></message>
<message><source>The column that follows it</source><translation>Sloupec, který jej sleduje</translation></message>
<message><source>The column that steps</source><translation>Sloupec se skokem</translation></message>
<message><source>The command %1 is unknown.</source><translation>Povel %1 není znám.</translation></message>
<message><source>The command has no step from one held level to another. The record must begin before the step.</source><translation>Povel neobsahuje skok z jedné ustálené úrovně na jinou. Záznam musí začínat před skokem.</translation></message>
<message><source>The comment has no closing bracket on its line.</source><translation>Komentář nemá na svém řádku uzavírací závorku.</translation></message>
<message><source>The commutation check</source><translation>Kontrola komutace</translation></message>
<message><source>The computer held the cycle up for %1 ms, and the stall limit is %2 ms.</source><translation>Počítač zdržel cyklus o %1 ms a mez zdržení je %2 ms.</translation></message>
<message><source>The configuration cannot be applied</source><translation>Konfiguraci nelze použít</translation></message>
<message><source>The controller's manual has only 1 (DSL), 2 (EnDat) and 3 (SSI).</source><translation>Příručka řídicí jednotky uvádí jen 1 (DSL), 2 (EnDat) a 3 (SSI).</translation></message>
<message><source>The core starts afresh. That clears every register and memory, with the reference positions and the cam tables.</source><translation>Jádro se spustí znovu. Tím se smažou všechny registry a paměti, včetně referenčních poloh a tabulek vaček.</translation></message>
<message><source>The count cannot be negative, and the pause is 0 to %1 s.</source><translation>Počet nesmí být záporný a pauza je 0 až %1 s.</translation></message>
<message><source>The counts hardly follow the voltage. Check the drive's enable, the encoder, and CNTLOCK.</source><translation>Čítání na napětí téměř nereaguje. Zkontrolujte povolení pohonu, snímač a CNTLOCK.</translation></message>
<message><source>The current loop's gains are not those that the frequency response was measured with. Measure it again.</source><translation>Zesílení proudové smyčky nejsou ta, se kterými byla změřena frekvenční charakteristika. Změřte ji znovu.</translation></message>
<message><source>The current must be above zero and within the drive's limit of %1 A.</source><translation>Proud musí být větší než nula a nejvýše roven mezi pohonu %1 A.</translation></message>
<message><source>The current reached the drive's limit, so the figures show that limit and not the gains. Make the step smaller.</source><translation>Proud dosáhl meze pohonu, hodnoty tedy ukazují tuto mez, nikoli zesílení. Zmenšete skok.</translation></message>
<message><source>The current saturated.</source><translation>Proud dosáhl saturace.</translation></message>
<message><source>The current saturates. Measure with a smaller amplitude.</source><translation>Proud je v saturaci. Měřte s menší amplitudou.</translation></message>
<message><source>The current's column, in A</source><translation>Sloupec proudu, v A</translation></message>
<message><source>The cut length leaves no room for the return: the way out alone takes %1.</source><translation>Délka řezu nenechává místo na návrat: samotná cesta vpřed zabere %1.</translation></message>
<message><source>The cutting zone must be shorter than the cut length, and than the %1 from one knife to the next.</source><translation>Zóna řezu musí být kratší než délka řezu i než vzdálenost %1 mezi sousedními noži.</translation></message>
<message><source>The cycle has not locked to the reference clock, so drives may miss set-points.</source><translation>Cyklus se nezavěsil na referenční hodiny, pohonům tedy mohou chybět žádané hodnoty.</translation></message>
<message><source>The cycle time; else the INI's, else 1000</source><translation>Doba cyklu; jinak z INI, jinak 1000</translation></message>
<message><source>The cycle time; else the INI's, else 250</source><translation>Doba cyklu; jinak z INI, jinak 250</translation></message>
<message><source>The decimals must be from 0 to 3.</source><translation>Počet desetinných míst musí být od 0 do 3.</translation></message>
<message><source>The defaults of %2 settings are unknown.</source><translation>Výchozí hodnoty některých nastavení (%2) nejsou známy.</translation></message>
<message><source>The device at %1 does not tell its model: %2.</source><translation>Zařízení na %1 neudává svůj model: %2.</translation></message>
<message><source>The device at %1 is no TGZ: its C-Type1 is %2.</source><translation>Zařízení na %1 není TGZ: jeho C-Type1 je %2.</translation></message>
<message><source>The device is disabled, and has its own settings.</source><translation>Zařízení je vypnuto a má svá vlastní nastavení.</translation></message>
<message><source>The device must be at rest, with no cam running and no input armed.</source><translation>Zařízení musí být v klidu, bez běžící vačky a bez aktivovaného vstupu.</translation></message>
<message><source>The dictionary cannot change while a test or a restore is running.</source><translation>Slovník nelze měnit, dokud běží test nebo obnovení.</translation></message>
<message><source>The distance is zero.</source><translation>Vzdálenost je nulová.</translation></message>
<message><source>The drive acknowledged the store.</source><translation>Pohon potvrdil uložení.</translation></message>
<message><source>The drive acknowledged the store. Only a restart shows that it kept it: --verify does that.</source><translation>Pohon potvrdil uložení. Že hodnoty uchoval, ukáže až restart: ten provede --verify.</translation></message>
<message><source>The drive as it was is in %1</source><translation>Původní stav pohonu je v %1</translation></message>
<message><source>The drive calls it "%1".</source><translation>V pohonu se nazývá „%1“.</translation></message>
<message><source>The drive cannot be enabled until you run this again, or "servoctl replace resume" or "rollback".</source><translation>Pohon nelze zapnout, dokud nespustíte znovu tento příkaz, nebo „servoctl replace resume“ či „rollback“.</translation></message>
<message><source>The drive cannot be enabled while it is being restored.</source><translation>Pohon nelze zapnout, dokud probíhá jeho obnovení.</translation></message>
<message><source>The drive cannot be enabled. %1</source><translation>Pohon nelze zapnout. %1</translation></message>
<message><source>The drive counted %1 rev for %2.</source><translation>Pohon načítal %1 ot na %2.</translation></message>
<message><source>The drive describes its recorder's buffer in a way that makes no sense.</source><translation>Pohon popisuje paměť svého zapisovače způsobem, který nedává smysl.</translation></message>
<message><source>The drive did not come back after the reset. If its rate or address was changed, connect with the new one. %1</source><translation>Pohon se po resetu neozval. Pokud se změnila jeho přenosová rychlost nebo adresa, připojte se s novou. %1</translation></message>
<message><source>The drive did not confirm within %1 s that it is at rest and has its own settings back.</source><translation>Pohon do %1 s nepotvrdil, že je v klidu a má zpět svá vlastní nastavení.</translation></message>
<message><source>The drive did not enable, and shows no cause. A possible one is a low external enable on input 1.</source><translation>Pohon se nezapnul a neuvádí příčinu. Může to být neaktivní externí povolení na vstupu 1.</translation></message>
<message><source>The drive did not enable, and shows no cause. Possible ones are its supply, its STO inputs, and a fieldbus controller that has the axis.</source><translation>Pohon se nezapnul a neuvádí příčinu. Může to být napájení, vstupy STO nebo řídicí systém na sběrnici, který osu ovládá.</translation></message>
<message><source>The drive did not enable: %1.</source><translation>Pohon se nezapnul: %1.</translation></message>
<message><source>The drive did not read its EEPROM when it was told to.</source><translation>Pohon na povel nenačetl svou EEPROM.</translation></message>
<message><source>The drive did not report its torque off within %1 s.</source><translation>Pohon do %1 s nenahlásil vypnutí momentu.</translation></message>
<message><source>The drive did not report its torque on within %1 s.</source><translation>Pohon do %1 s nenahlásil zapnutí momentu.</translation></message>
<message><source>The drive does not acknowledge the target.</source><translation>Pohon nepotvrzuje cíl.</translation></message>
<message><source>The drive does not offer %1.</source><translation>Pohon nenabízí %1.</translation></message>
<message><source>The drive does not say how many increments make a turn.</source><translation>Pohon neudává počet inkrementů na otáčku.</translation></message>
<message><source>The drive does not show this in a known unit.</source><translation>Pohon tuto hodnotu neudává ve známé jednotce.</translation></message>
<message><source>The drive gives no error code.</source><translation>Pohon neudává žádný chybový kód.</translation></message>
<message><source>The drive has a fault (%1). Clear it first.</source><translation>Pohon má poruchu (%1). Nejprve ji smažte.</translation></message>
<message><source>The drive has a fault.</source><translation>Pohon má poruchu.</translation></message>
<message><source>The drive has a fault. %1</source><translation>Pohon má poruchu. %1</translation></message>
<message><source>The drive has counted %1 rev</source><translation>Pohon načítal %1 ot</translation></message>
<message><source>The drive has dropped the torque by itself.</source><translation>Pohon sám vypnul moment.</translation></message>
<message><source>The drive has lost changes that were not in EEPROM, perhaps by a restart: %1.</source><translation>Pohon ztratil změny, které nebyly v EEPROM, možná restartem: %1.</translation></message>
<message><source>The drive has no Acc or Dec, so the ramp is %1 rev/s².</source><translation>Pohon nemá Acc nebo Dec, rampa je tedy %1 ot/s².</translation></message>
<message><source>The drive has no axis %1.</source><translation>Pohon nemá osu %1.</translation></message>
<message><source>The drive has not restarted since the store: it still holds the mark. If the mark was stored too, resume the restore.</source><translation>Pohon se od uložení nerestartoval: stále obsahuje značku. Pokud byla uložena i značka, pokračujte v obnovení.</translation></message>
<message><source>The drive holds %1, not %2.</source><translation>Pohon obsahuje %1, nikoli %2.</translation></message>
<message><source>The drive holds its settings from before.</source><translation>Pohon obsahuje svá původní nastavení.</translation></message>
<message><source>The drive ignores the quick stop. Use the hardware stop.</source><translation>Pohon ignoruje rychlé zastavení. Použijte hardwarové zastavení.</translation></message>
<message><source>The drive is in its maker's own mode %1, and may follow an outside signal as soon as it is enabled.</source><translation>Pohon je ve vlastním režimu výrobce %1 a hned po zapnutí může sledovat vnější signál.</translation></message>
<message><source>The drive is not back yet.</source><translation>Pohon se ještě neozval.</translation></message>
<message><source>The drive is not connected yet.</source><translation>Pohon ještě není připojen.</translation></message>
<message><source>The drive is not homing, and has not found home.</source><translation>Pohon nereferuje a referenci nenašel.</translation></message>
<message><source>The drive is only observed. Take control first.</source><translation>Pohon je jen sledován. Nejprve převezměte řízení.</translation></message>
<message><source>The drive is still enabled.</source><translation>Pohon je stále zapnutý.</translation></message>
<message><source>The drive keeps %1 of its own.</source><translation>Vlastní hodnoty, které si pohon ponechá: %1.</translation></message>
<message><source>The drive may still have trial gains in its RAM. Switch it off and on, or set: %1.</source><translation>Pohon může mít v RAM stále zkušební zesílení. Vypněte a zapněte jeho napájení, nebo nastavte: %1.</translation></message>
<message><source>The drive now runs at %1 b/s, and other devices use %2 at %3 b/s.</source><translation>Pohon nyní komunikuje rychlostí %1 b/s a ostatní zařízení používají %2 s %3 b/s.</translation></message>
<message><source>The drive now runs at %1 b/s. Give the interface that rate, and connect to %3: sudo ip link set %2 down &amp;&amp; sudo ip link set %2 up type can bitrate %1</source><translation>Pohon nyní komunikuje rychlostí %1 b/s. Nastavte tuto rychlost na rozhraní a připojte se k %3: sudo ip link set %2 down &amp;&amp; sudo ip link set %2 up type can bitrate %1</translation></message>
<message><source>The drive on %1 refused "%2": %3.</source><translation>Pohon na %1 odmítl „%2“: %3.</translation></message>
<message><source>The drive refused "%1": %2.</source><translation>Pohon odmítl „%1“: %2.</translation></message>
<message><source>The drive refused %1: %2.</source><translation>Pohon odmítl %1: %2.</translation></message>
<message><source>The drive refused to give some settings.</source><translation>Pohon odmítl vydat některá nastavení.</translation></message>
<message><source>The drive reports a homing error. Check that the switch is wired, and assigned to its input in the drive.</source><translation>Pohon hlásí chybu referování. Zkontrolujte, zda je spínač zapojen a v pohonu přiřazen ke svému vstupu.</translation></message>
<message><source>The drive reports this CiA 402 error code.</source><translation>Pohon hlásí tento chybový kód CiA 402.</translation></message>
<message><source>The drive runs a user program, which can start motion by itself.</source><translation>V pohonu běží uživatelský program, který může sám spustit pohyb.</translation></message>
<message><source>The drive stays in "%1". %2</source><translation>Pohon zůstává ve stavu „%1“. %2</translation></message>
<message><source>The drive stays in %1, and does not change to %2.</source><translation>Pohon zůstává v režimu %1 a nepřechází do režimu %2.</translation></message>
<message><source>The drive was connected anew.</source><translation>Pohon byl znovu připojen.</translation></message>
<message><source>The drive was not restarted: another drive answers at %1, which it is to take.</source><translation>Pohon nebyl restartován: na adrese %1, kterou má převzít, odpovídá jiný pohon.</translation></message>
<message><source>The drive was not restarted: its EEPROM may have "%1" on, and the hardware enable is not seen to be off.</source><translation>Pohon nebyl restartován: v jeho EEPROM může být zapnuto „%1“ a není zjištěno, že je hardwarové povolení vypnuto.</translation></message>
<message><source>The drive was replaced, and is not homed.</source><translation>Pohon byl vyměněn a není zreferován.</translation></message>
<message><source>The drive was restarted, and answers at %1.</source><translation>Pohon byl restartován a odpovídá na %1.</translation></message>
<message><source>The drive went to "%1" by itself.</source><translation>Pohon sám přešel do stavu „%1“.</translation></message>
<message><source>The drive would enable itself after a reset. Switch "%1" off and save to EEPROM first, or cycle its supply when the machine is safe.</source><translation>Pohon by se po resetu sám zapnul. Nejprve vypněte „%1“ a uložte do EEPROM, nebo vypněte a zapněte jeho napájení, až bude stroj v bezpečném stavu.</translation></message>
<message><source>The drive would run on if the link died, so it is jogged in a position mode only.</source><translation>Při výpadku spojení by pohon běžel dál, ruční posuv je proto možný jen v polohovém režimu.</translation></message>
<message><source>The drive's current limits have not been read yet.</source><translation>Proudové meze pohonu ještě nebyly přečteny.</translation></message>
<message><source>The drive's factors have changed. Check the numbers.</source><translation>Převodní faktory pohonu se změnily. Zkontrolujte hodnoty.</translation></message>
<message><source>The drive's home offset changes from %1 to %2, and stays so.</source><translation>Ofset reference v pohonu se změní z %1 na %2 a tak zůstane.</translation></message>
<message><source>The drive's limits have not been read yet.</source><translation>Meze pohonu ještě nebyly přečteny.</translation></message>
<message><source>The drive's position has no known unit.</source><translation>Poloha pohonu nemá známou jednotku.</translation></message>
<message><source>The drive's recorder cannot cover %1 s.</source><translation>Zapisovač pohonu nepokryje %1 s.</translation></message>
<message><source>The drive's recorder cannot take %1 channels.</source><translation>Zapisovač pohonu nepojme tolik kanálů (%1).</translation></message>
<message><source>The drive's recorder runs slower than it reports, so its times would be wrong.</source><translation>Zapisovač pohonu běží pomaleji, než hlásí, jeho časy by tedy byly chybné.</translation></message>
<message><source>The drive's state is not known.</source><translation>Stav pohonu není znám.</translation></message>
<message><source>The drive's units are not known. Use the CiA 402 page, which takes the drive's own, or give them there under Units.</source><translation>Jednotky pohonu nejsou známy. Použijte stránku CiA 402, která pracuje s vlastními jednotkami pohonu, nebo je tam zadejte v části Jednotky.</translation></message>
<message><source>The drive's watchdog is not known to act in this mode: if the link is lost, the current may stay on.</source><translation>Není známo, že by watchdog pohonu v tomto režimu působil: při ztrátě spojení může proud zůstat zapnutý.</translation></message>
<message><source>The drum needs at least one knife.</source><translation>Buben musí mít alespoň jeden nůž.</translation></message>
<message><source>The duration must be from 0 to %1 s.</source><translation>Doba musí být od 0 do %1 s.</translation></message>
<message><source>The edge's travel at the line's speed.</source><translation>Dráha ostří při rychlosti linky.</translation></message>
<message><source>The elements are nested more than %1 deep.</source><translation>Prvky jsou vnořeny do hloubky větší než %1.</translation></message>
<message><source>The end must differ from the start. A whole circle takes two arcs.</source><translation>Konec se musí lišit od začátku. Celá kružnice vyžaduje dva oblouky.</translation></message>
<message><source>The excitation does not repeat with that period.</source><translation>Buzení se s touto periodou neopakuje.</translation></message>
<message><source>The excitation is constant, or has fewer than eight frequencies.</source><translation>Buzení je konstantní, nebo má méně než osm frekvencí.</translation></message>
<message><source>The expression has more than %1 values.</source><translation>Výraz má více než %1 hodnot.</translation></message>
<message><source>The expression is nested more than %1 deep.</source><translation>Výraz je vnořen do hloubky větší než %1.</translation></message>
<message><source>The expression is too long.</source><translation>Výraz je příliš dlouhý.</translation></message>
<message><source>The factor %1 has a zero in it.</source><translation>Faktor %1 obsahuje nulu.</translation></message>
<message><source>The fault could not be cleared: %1.</source><translation>Poruchu se nepodařilo smazat: %1.</translation></message>
<message><source>The file describes no device.</source><translation>Soubor nepopisuje žádné zařízení.</translation></message>
<message><source>The file gives it in %1, not in %2.</source><translation>Soubor hodnotu udává v %1, nikoli v %2.</translation></message>
<message><source>The file had it at %1, where this drive has "%2".</source><translation>V souboru bylo na %1, kde má tento pohon „%2“.</translation></message>
<message><source>The file had it at %1.</source><translation>V souboru bylo na %1.</translation></message>
<message><source>The file has %1 devices, and no device %2.</source><translation>Počet zařízení v souboru je %1; zařízení %2 v něm není.</translation></message>
<message><source>The file has no value for "%1" of this drive.</source><translation>Soubor nemá hodnotu pro „%1“ tohoto pohonu.</translation></message>
<message><source>The file has no value for it.</source><translation>Soubor tuto hodnotu neobsahuje.</translation></message>
<message><source>The file holds a kind of data that needs a newer ServoDesk.</source><translation>Soubor obsahuje druh dat, který vyžaduje novější ServoDesk.</translation></message>
<message><source>The file is cut short or damaged: a chunk reaches past its end.</source><translation>Soubor je zkrácený nebo poškozený: blok sahá za jeho konec.</translation></message>
<message><source>The file is cut short.</source><translation>Soubor je zkrácený.</translation></message>
<message><source>The file is damaged: %1.</source><translation>Soubor je poškozen: %1.</translation></message>
<message><source>The file is damaged: a checksum is wrong.</source><translation>Soubor je poškozen: nesouhlasí kontrolní součet.</translation></message>
<message><source>The file is empty, so the defaults hold.</source><translation>Soubor je prázdný, platí tedy výchozí hodnoty.</translation></message>
<message><source>The file is for an unknown family of drives, "%1".</source><translation>Soubor je pro neznámou řadu pohonů „%1“.</translation></message>
<message><source>The file is for the family "%1", but the drive is of "%2".</source><translation>Soubor je pro řadu „%1“, ale pohon je z řady „%2“.</translation></message>
<message><source>The file is larger than the limit of %1 bytes.</source><translation>Soubor je větší než mez %1 B.</translation></message>
<message><source>The filter acts, and predictions now include it.</source><translation>Filtr působí a předpovědi jej nyní zahrnují.</translation></message>
<message><source>The filter does not act as its registers say.</source><translation>Filtr nepůsobí tak, jak udávají jeho registry.</translation></message>
<message><source>The filter is left out, until a filter test has shown that it acts.</source><translation>Filtr je vynechán, dokud test filtru neprokáže, že působí.</translation></message>
<message><source>The filter is left out: it was measured to have no effect.</source><translation>Filtr je vynechán: podle měření nemá žádný účinek.</translation></message>
<message><source>The firmware is "newer" or "older", not "%1".</source><translation>Volba firmware je „newer“ nebo „older“, nikoli „%1“.</translation></message>
<message><source>The first byte should be 00.</source><translation>První bajt má být 00.</translation></message>
<message><source>The first column must be the time, but "%1" is in %2. Use s, ms, µs or ns.</source><translation>První sloupec musí být čas, ale „%1“ je v %2. Použijte s, ms, µs nebo ns.</translation></message>
<message><source>The first column, "%1", is taken as the time, and not "%2".</source><translation>Za čas se považuje první sloupec „%1“, nikoli „%2“.</translation></message>
<message><source>The folder %1 cannot be made.</source><translation>Složku %1 nelze vytvořit.</translation></message>
<message><source>The folder %1 cannot be written.</source><translation>Do složky %1 nelze zapisovat.</translation></message>
<message><source>The following error was %1 rev, and its limit is %2 rev.</source><translation>Polohová odchylka byla %1 ot a její mez je %2 ot.</translation></message>
<message><source>The formula cannot be calculated: %1</source><translation>Vzorec nelze vypočítat: %1</translation></message>
<message><source>The formula is longer than %1 characters.</source><translation>Vzorec je delší než %1 znaků.</translation></message>
<message><source>The formula is nested more than %1 deep.</source><translation>Vzorec je vnořen do hloubky větší než %1.</translation></message>
<message><source>The frames for the mailbox of slave %1 keep getting lost.</source><translation>Rámce pro schránku slave %1 se stále ztrácejí.</translation></message>
<message><source>The frequency must be above 0 Hz.</source><translation>Frekvence musí být větší než 0 Hz.</translation></message>
<message><source>The gains are kept, in RAM.</source><translation>Zesílení jsou ponechána, v RAM.</translation></message>
<message><source>The gains stay as they were.</source><translation>Zesílení zůstávají beze změny.</translation></message>
<message><source>The gains were changed during the measurement.</source><translation>Zesílení se během měření změnila.</translation></message>
<message><source>The gap must be 0, or at least %1.</source><translation>Mezera musí být 0, nebo alespoň %1.</translation></message>
<message><source>The gateway is outside the network of IPAddress and Mask.</source><translation>Brána je mimo síť danou hodnotami IPAddress a Mask.</translation></message>
<message><source>The guard holds it until a fault reset.</source><translation>Hlídač ji drží až do resetu poruchy.</translation></message>
<message><source>The guard tripped one of the recipe's axes.</source><translation>Hlídač zastavil jednu z os receptury.</translation></message>
<message><source>The guide's travel for one unit of the spool's.</source><translation>Dráha rozvaděče na jednotku dráhy cívky.</translation></message>
<message><source>The guide's travel from flange to flange.</source><translation>Dráha rozvaděče od čela k čelu.</translation></message>
<message><source>The hardware enable is on. Switch it off first.</source><translation>Hardwarové povolení je zapnuto. Nejprve je vypněte.</translation></message>
<message><source>The heartbeat of node %1 has stopped.</source><translation>Heartbeat uzlu %1 ustal.</translation></message>
<message><source>The highest</source><translation>Největší</translation></message>
<message><source>The highest line speed is %1, set in sector %3 (%2).</source><translation>Nejvyšší rychlost linky je %1, určuje ji sektor %3 (%2).</translation></message>
<message><source>The highest line speed is %1, set in segment %3 (%2).</source><translation>Nejvyšší rychlost linky je %1, určuje ji segment %3 (%2).</translation></message>
<message><source>The hold-off is from 0 to %1 s.</source><translation>Blokování spouště je od 0 do %1 s.</translation></message>
<message><source>The home offset is not zero. Home the axis on the CiA 402 page.</source><translation>Ofset reference není nulový. Zreferujte osu na stránce CiA 402.</translation></message>
<message><source>The host and the drive cannot both be node %1.</source><translation>Počítač a pohon nemohou být oba uzlem %1.</translation></message>
<message><source>The hysteresis cannot be negative.</source><translation>Hystereze nesmí být záporná.</translation></message>
<message><source>The hysteresis is more than half the window, so it would never trigger.</source><translation>Hystereze je větší než polovina okna, ke spuštění by tedy nikdy nedošlo.</translation></message>
<message><source>The increments in a unit must be from 1e-9 to 1e12.</source><translation>Počet inkrementů na jednotku musí být od 1e-9 do 1e12.</translation></message>
<message><source>The inertia is %1 kg·cm², uncertain by %2 %.</source><translation>Moment setrvačnosti je %1 kg·cm², s nejistotou %2 %.</translation></message>
<message><source>The interpolator has no program that can be resumed.</source><translation>Interpolátor nemá program, ve kterém by šlo pokračovat.</translation></message>
<message><source>The interpolator still has a program, or is still braking.</source><translation>Interpolátor má stále program nebo ještě brzdí.</translation></message>
<message><source>The interpolator still has a program.</source><translation>Interpolátor má stále program.</translation></message>
<message><source>The jog ended at the end of the drive's position range.</source><translation>Ruční posuv skončil na konci rozsahu polohy pohonu.</translation></message>
<message><source>The joint is not softened. That needs a 154 or 254 directly below, no stop or gearing, and a ramp that lasts one sample.</source><translation>Přechod není změkčen. To vyžaduje kód 154 nebo 254 hned pod ním, žádné zastavení ani převod a rampu trvající jeden vzorek.</translation></message>
<message><source>The jump leads outside rows 1 to 128.</source><translation>Skok vede mimo řádky 1 až 128.</translation></message>
<message><source>The jump leads to row %1, but the rows are 1 to 128.</source><translation>Skok vede na řádek %1, ale řádky jsou 1 až 128.</translation></message>
<message><source>The jumps lead on and on without reaching a row with master travel. The device takes 7 rows without it.</source><translation>Skoky vedou stále dál, aniž dosáhnou řádku s dráhou masteru. Zařízení připouští 7 řádků bez ní.</translation></message>
<message><source>The label %1 is taken.</source><translation>Označení %1 je již použito.</translation></message>
<message><source>The language is en or cs, not "%1".</source><translation>Jazyk je en nebo cs, nikoli „%1“.</translation></message>
<message><source>The last good gains wait for the drive to answer, under control.</source><translation>Poslední dobrá zesílení čekají, až pohon odpoví a bude pod řízením.</translation></message>
<message><source>The last good settings are back.</source><translation>Poslední dobrá nastavení byla vrácena.</translation></message>
<message><source>The last good settings will be written as soon as the drive answers. %1</source><translation>Poslední dobrá nastavení se zapíší, jakmile pohon odpoví. %1</translation></message>
<message><source>The last motion has not come to rest yet.</source><translation>Poslední pohyb se ještě nezastavil.</translation></message>
<message><source>The limits of servo %1 cannot change while it moves.</source><translation>Meze serva %1 nelze měnit, dokud se pohybuje.</translation></message>
<message><source>The line has more than %1 words.</source><translation>Řádek má více než %1 slov.</translation></message>
<message><source>The line speed and the sample time must be above zero.</source><translation>Rychlost linky a perioda vzorkování musí být větší než nula.</translation></message>
<message><source>The link ends it, so it lasts longer: by 10 to 20 ms at 57600 baud, and more behind a slow adapter.</source><translation>Ukončuje se přes spojení, trvá tedy déle: o 10 až 20 ms při 57600 Bd, s pomalým převodníkem i více.</translation></message>
<message><source>The link faltered as the recorder was stopped, so its times are unknown.</source><translation>Při zastavování zapisovače spojení zakolísalo, jeho časy proto nejsou známy.</translation></message>
<message><source>The link gave too few samples of this step. Make it last longer.</source><translation>Spojení dodalo příliš málo vzorků tohoto skoku. Prodlužte jej.</translation></message>
<message><source>The link was lost</source><translation>Spojení se ztratilo</translation></message>
<message><source>The link was lost before its turn.</source><translation>Spojení se ztratilo dříve, než přišlo na řadu.</translation></message>
<message><source>The load can fall, and a low current would not hold it. Uncouple it for this check.</source><translation>Břemeno může spadnout a malý proud by je neudržel. Pro tuto kontrolu je mechanicky odpojte.</translation></message>
<message><source>The load can fall, so there is no current step: a current that is set by hand does not hold it.</source><translation>Břemeno může spadnout, skok proudu proto není možný: ručně nastavený proud je neudrží.</translation></message>
<message><source>The load can fall.</source><translation>Břemeno může spadnout.</translation></message>
<message><source>The load cannot fall, so an axis that keeps oscillating may be disabled</source><translation>Břemeno nemůže spadnout, trvale kmitající osa se tedy smí vypnout</translation></message>
<message><source>The load cannot fall.</source><translation>Břemeno nemůže spadnout.</translation></message>
<message><source>The long one is more than half of the circle.</source><translation>Dlouhý je více než polovina kružnice.</translation></message>
<message><source>The loops had neither ended nor repeated after %1 rows, so later faults may be missing.</source><translation>Smyčky ani po %1 řádcích neskončily ani se nezopakovaly, pozdější chyby tedy mohou chybět.</translation></message>
<message><source>The lowest</source><translation>Nejmenší</translation></message>
<message><source>The lowest position must be below the highest.</source><translation>Nejnižší poloha musí být menší než nejvyšší.</translation></message>
<message><source>The machine changes by %1 % with the amplitude, as it does with backlash. Check the coupling, or measure under a load.</source><translation>Stroj se s amplitudou mění o %1 %, jako při vůli. Zkontrolujte spojku, nebo měřte pod zatížením.</translation></message>
<message><source>The machine's name</source><translation>Název stroje</translation></message>
<message><source>The mailbox of slave %1 gave no answer within %2 s.</source><translation>Schránka slave %1 neodpověděla do %2 s.</translation></message>
<message><source>The mailbox of slave %1 is off, as it is in INIT.</source><translation>Schránka slave %1 je vypnuta, jak tomu je ve stavu INIT.</translation></message>
<message><source>The mailbox of slave %1 refuses the request (%2).</source><translation>Schránka slave %1 odmítá požadavek (%2).</translation></message>
<message><source>The manual does not say how the slave gets there. We step the set point, and keep the ratio.</source><translation>Příručka neuvádí, jak se tam slave dostane. Žádanou hodnotu měníme skokem a poměr zachováváme.</translation></message>
<message><source>The manual does not say where the softening ramp lies. We centre it on the joint, with the chosen fraction on each side.</source><translation>Příručka neuvádí, kde leží změkčovací rampa. Umisťujeme ji středem na přechod, se zvoleným podílem na každé straně.</translation></message>
<message><source>The manual gives no formula for its "epicycloidal" ramp. We use a cycloid; a half cosine would differ by up to 1.65 % of the ramp's length times its change of ratio.</source><translation>Příručka neuvádí vzorec své „epicykloidní“ rampy. Používáme cykloidu; půlkosinus by se lišil až o 1.65 % délky rampy násobené její změnou poměru.</translation></message>
<message><source>The manual gives no unit for the tangent axis. We use degrees, counterclockwise.</source><translation>Příručka neuvádí jednotku tečné osy. Používáme stupně, proti směru hodinových ručiček.</translation></message>
<message><source>The manual has no page %1.</source><translation>Příručka nemá stránku %1.</translation></message>
<message><source>The manual is of two minds about gearing. We wrap both counters after each master travel, and release the row only there.</source><translation>Příručka si u převodu protiřečí. Oba čítače přetáčíme po každé dráze masteru a řádek uvolňujeme jen tam.</translation></message>
<message><source>The manual is unclear about a ramp with no slave travel given. We make one ramp, and take the travel that it gives.</source><translation>Příručka je nejasná u rampy bez zadané dráhy slave. Provádíme jednu rampu a bereme dráhu, která z ní vyjde.</translation></message>
<message><source>The manual's figures of arcs are lost. We take X to the right and Y upwards.</source><translation>Obrázky oblouků z příručky se nedochovaly. Bereme X doprava a Y nahoru.</translation></message>
<message><source>The map has %1 rows; the limit is %2.</source><translation>Mapa má %1 řádků; mez je %2.</translation></message>
<message><source>The master counter passes its range of ±%1 here.</source><translation>Čítač masteru zde překročí svůj rozsah ±%1.</translation></message>
<message><source>The master is already past the start position, and must come back first.</source><translation>Master je již za počáteční polohou a musí se nejprve vrátit.</translation></message>
<message><source>The master travel must be above zero.</source><translation>Dráha masteru musí být větší než nula.</translation></message>
<message><source>The master's highest speed.</source><translation>Nejvyšší rychlost masteru.</translation></message>
<message><source>The master's travel during the step.</source><translation>Dráha masteru během kroku.</translation></message>
<message><source>The master's travel from one cut to the next.</source><translation>Dráha masteru od jednoho řezu k dalšímu.</translation></message>
<message><source>The master's travel from one step to the next.</source><translation>Dráha masteru od jednoho kroku k dalšímu.</translation></message>
<message><source>The master's travel to reach the arc's speed, and again to stop. With 0 the speed steps.</source><translation>Dráha masteru pro dosažení rychlosti oblouku a znovu pro zastavení. Při 0 se rychlost mění skokem.</translation></message>
<message><source>The master's travel while the carriage gets up to its speed, and again while it brakes.</source><translation>Dráha masteru, než vozík dosáhne jeho rychlosti, a znovu při brzdění.</translation></message>
<message><source>The math channel "%1" has an error.</source><translation>Matematický kanál „%1“ obsahuje chybu.</translation></message>
<message><source>The meaning of these fault bits is not public.</source><translation>Význam těchto bitů poruchy není zveřejněn.</translation></message>
<message><source>The meaning of this bit is not public.</source><translation>Význam tohoto bitu není zveřejněn.</translation></message>
<message><source>The measurement does not prove the gains. %1</source><translation>Měření tato zesílení nepotvrzuje. %1</translation></message>
<message><source>The measurement is %1 % from the prediction with the filter, and %2 % from that without.</source><translation>Měření se liší o %1 % od předpovědi s filtrem a o %2 % od předpovědi bez něj.</translation></message>
<message><source>The memory holds %1 s of these channels. Shorten the record, or record to a file.</source><translation>Paměť pojme %1 s těchto kanálů. Zkraťte záznam, nebo zaznamenávejte do souboru.</translation></message>
<message><source>The mode "%1", which starts motion by itself,</source><translation>Režim „%1“, který sám spouští pohyb,</translation></message>
<message><source>The mode changes only while the axis is at rest.</source><translation>Režim lze změnit, jen když je osa v klidu.</translation></message>
<message><source>The mode is "%1": the motor follows an outside signal as soon as it is enabled.</source><translation>Režim je „%1“: motor hned po zapnutí sleduje vnější signál.</translation></message>
<message><source>The mode is %1, at zero torque: a hanging load is not held.</source><translation>Režim je %1, s nulovým momentem: zavěšené břemeno není drženo.</translation></message>
<message><source>The mode is digital torque, at zero current: a hanging load is not held.</source><translation>Režim je digitální moment, s nulovým proudem: zavěšené břemeno není drženo.</translation></message>
<message><source>The model, %1, and the firmware, %2, are those of the backup.</source><translation>Model %1 a firmware %2 odpovídají záloze.</translation></message>
<message><source>The module %1 is not in this file, so its objects are missing.</source><translation>Modul %1 v tomto souboru není, jeho objekty tedy chybějí.</translation></message>
<message><source>The motion core commands positions, so it makes no speed or torque step.</source><translation>Pohybové jádro zadává polohy, neprovádí tedy skok rychlosti ani momentu.</translation></message>
<message><source>The motion core commands this drive while ServoDesk is the master of %1. Move it in the Motion workspace, or give up the bus first.</source><translation>Dokud je ServoDesk masterem na %1, řídí tento pohon pohybové jádro. Pohybujte jím v prostoru Pohyb, nebo se nejprve vzdejte sběrnice.</translation></message>
<message><source>The motion core has ended the recording. It makes %1 at most.</source><translation>Pohybové jádro ukončilo záznam. Nejvyšší počet záznamů je %1.</translation></message>
<message><source>The motion core has no option "%1". It has servo.</source><translation>Pohybové jádro nemá volbu „%1“. Má volbu servo.</translation></message>
<message><source>The motion core has no real-time priority, so other programs can delay it: give your user "rtprio %1" in /etc/security/limits.conf.</source><translation>Pohybové jádro nemá prioritu reálného času, jiné programy je tedy mohou zdržet: přidělte svému uživateli "rtprio %1" v /etc/security/limits.conf.</translation></message>
<message><source>The motion core has no single shot: it is always sampled in every cycle.</source><translation>Pohybové jádro nemá jednorázový záznam: vzorkuje se vždy v každém cyklu.</translation></message>
<message><source>The motion core is not running.</source><translation>Pohybové jádro neběží.</translation></message>
<message><source>The motion core is on the bus %1. Give up that bus first.</source><translation>Pohybové jádro je na sběrnici %1. Nejprve se této sběrnice vzdejte.</translation></message>
<message><source>The motion core needs no address map.</source><translation>Pohybové jádro nepotřebuje mapu adres.</translation></message>
<message><source>The motion core was interrupted.</source><translation>Pohybové jádro bylo přerušeno.</translation></message>
<message><source>The motion core was restarted.</source><translation>Pohybové jádro bylo restartováno.</translation></message>
<message><source>The motion core's memory is not locked, so swapping can delay it: give your user "memlock unlimited" in /etc/security/limits.conf.</source><translation>Paměť pohybového jádra není uzamčena, odkládání na disk je tedy může zdržet: přidělte svému uživateli "memlock unlimited" v /etc/security/limits.conf.</translation></message>
<message><source>The motion core's open axes are on the bus %1. Disconnect them first.</source><translation>Otevřené osy pohybového jádra jsou na sběrnici %1. Nejprve je odpojte.</translation></message>
<message><source>The motion is counted against the command. Check the direction of the feedback.</source><translation>Pohyb má opačné znaménko než povel. Zkontrolujte směr snímače polohy.</translation></message>
<message><source>The motor came %1 of %2 rev, and ended %3 from the start. Check the pole count, the commutation offset and the brake, or allow more current.</source><translation>Motor urazil %1 z %2 ot a skončil %3 od začátku. Zkontrolujte počet pólů, komutační ofset a brzdu, nebo povolte větší proud.</translation></message>
<message><source>The motor followed for %1 rev and back, with at most %2.</source><translation>Motor sledoval pohyb %1 ot tam a zpět, s proudem nejvýše %2.</translation></message>
<message><source>The motor ran away, and was disabled. Check the order of its phases, the pole count and the commutation offset.</source><translation>Motor se nekontrolovaně rozběhl a byl vypnut. Zkontrolujte pořadí fází, počet pólů a komutační ofset.</translation></message>
<message><source>The move has no feed. Give F in mm/min on this line or before it.</source><translation>Pohyb nemá posuv. Zadejte F v mm/min na tomto řádku nebo před ním.</translation></message>
<message><source>The move must not be longer than the cycle.</source><translation>Pohyb nesmí být delší než cyklus.</translation></message>
<message><source>The move needs a distance.</source><translation>Pro pohyb je třeba zadat vzdálenost.</translation></message>
<message><source>The move never reached its speed. Shorten tacc and tdec, or allow more travel.</source><translation>Pohyb nedosáhl své rychlosti. Zkraťte tacc a tdec, nebo povolte delší dráhu.</translation></message>
<message><source>The move was cut short.</source><translation>Pohyb byl přerušen.</translation></message>
<message><source>The name "%1" is given twice.</source><translation>Název „%1“ je uveden dvakrát.</translation></message>
<message><source>The name "%1" looks like a raw address, or has one of = , / :</source><translation>Název „%1“ vypadá jako přímá adresa nebo obsahuje některý ze znaků = , / :</translation></message>
<message><source>The name "%1" must end in .dcf or .csv.</source><translation>Název „%1“ musí končit na .dcf nebo .csv.</translation></message>
<message><source>The name is missing.</source><translation>Chybí název.</translation></message>
<message><source>The native PDOs, 0x1721 and 0x1B21, are meant as a pair.</source><translation>Nativní PDO 0x1721 a 0x1B21 se mají používat v páru.</translation></message>
<message><source>The nearest whole number</source><translation>Nejbližší celé číslo</translation></message>
<message><source>The new backup, %1</source><translation>Nová záloha, %1</translation></message>
<message><source>The new position would make a connected servo jump.</source><translation>Nová poloha by způsobila skok připojeného serva.</translation></message>
<message><source>The node to put in for $NODEID</source><translation>Uzel, který se dosadí za $NODEID</translation></message>
<message><source>The node's PDOs have begun, ended or changed.</source><translation>PDO uzlu začala chodit, ustala nebo se změnila.</translation></message>
<message><source>The node's PDOs hold some of these channels, and would sample them at one instant. They come while it is operational and gets SYNC.</source><translation>PDO uzlu obsahují některé z těchto kanálů a vzorkovala by je v jednom okamžiku. Chodí, když je uzel ve stavu operational a dostává SYNC.</translation></message>
<message><source>The number of arguments is wrong. Write %1(%2).</source><translation>Nesprávný počet argumentů. Napište %1(%2).</translation></message>
<message><source>The number of steps must be from 1 to %1.</source><translation>Počet kroků musí být od 1 do %1.</translation></message>
<message><source>The object's type has no sub-entry "%1", so its values are ignored.</source><translation>Typ objektu nemá podpoložku „%1“, její hodnoty se tedy ignorují.</translation></message>
<message><source>The objects are in the file "%1", which is not read.</source><translation>Objekty jsou v souboru „%1“, který se nečte.</translation></message>
<message><source>The offset must be within ±%1.</source><translation>Ofset musí být v rozsahu ±%1.</translation></message>
<message><source>The old drive at %1 showed no fault.</source><translation>Starý pohon na %1 nehlásil žádnou poruchu.</translation></message>
<message><source>The old drive at %1 showed: %2.</source><translation>Starý pohon na %1 hlásil: %2.</translation></message>
<message><source>The old mapping could not be put back, so the PDOs are half changed: apply again, or restart the drive without storing.</source><translation>Původní mapování se nepodařilo vrátit, PDO jsou tedy změněna jen zčásti: použijte změny znovu, nebo restartujte pohon bez uložení.</translation></message>
<message><source>The old mapping is back.</source><translation>Původní mapování bylo vráceno.</translation></message>
<message><source>The option "%1" is given twice.</source><translation>Volba „%1“ je uvedena dvakrát.</translation></message>
<message><source>The option "%1" is not of the form key=value.</source><translation>Volba „%1“ nemá tvar klíč=hodnota.</translation></message>
<message><source>The order must be a whole number from 1 to %1.</source><translation>Řád musí být celé číslo od 1 do %1.</translation></message>
<message><source>The oscilloscope</source><translation>Osciloskop</translation></message>
<message><source>The oscilloscope has stopped. %1</source><translation>Osciloskop se zastavil. %1</translation></message>
<message><source>The oscilloscope is still recording to %1.</source><translation>Osciloskop stále zaznamenává do %1.</translation></message>
<message><source>The oscilloscope needs a drive.</source><translation>Osciloskop potřebuje pohon.</translation></message>
<message><source>The oscilloscope takes %1 channels at most.</source><translation>Osciloskop přijme nejvýše %1 kanálů.</translation></message>
<message><source>The oscilloscope's "%1" is not understood.</source><translation>Položce osciloskopu „%1“ nelze porozumět.</translation></message>
<message><source>The other switch did the same.</source><translation>Druhý spínač se choval stejně.</translation></message>
<message><source>The output could not be written.</source><translation>Výstup se nepodařilo zapsat.</translation></message>
<message><source>The output is counted against the input.</source><translation>Výstup má opačné znaménko než vstup.</translation></message>
<message><source>The outputs of %1 stay off: there are only %2 DIO units.</source><translation>Výstupy zařízení %1 zůstávají vypnuté: jednotek DIO je jen %2.</translation></message>
<message><source>The pages of %1 cannot be drawn.</source><translation>Stránky %1 nelze vykreslit.</translation></message>
<message><source>The parameter sets of %1 leave the project with it.</source><translation>Spolu s %1 se z projektu odeberou i příslušné sady parametrů.</translation></message>
<message><source>The parent section [%1] is missing. Its sub-entries are loaded without it.</source><translation>Chybí nadřazená sekce [%1]. Její podpoložky se načtou bez ní.</translation></message>
<message><source>The path of a link to its serial port</source><translation>Cesta odkazu na jeho sériový port</translation></message>
<message><source>The path would leave the travel.</source><translation>Dráha by opustila rozsah pojezdu.</translation></message>
<message><source>The percentage of the record before the trigger (default 25)</source><translation>Část záznamu před spouští v procentech (výchozí 25)</translation></message>
<message><source>The periodic signal's column</source><translation>Sloupec periodického signálu</translation></message>
<message><source>The physical scale of the gains is not published.</source><translation>Fyzikální měřítko zesílení není zveřejněno.</translation></message>
<message><source>The plot takes %1 overlays at most.</source><translation>Nejvyšší počet překryvů v grafu je %1.</translation></message>
<message><source>The plot's set-up has no usable value for %1.</source><translation>Nastavení grafu nemá použitelnou hodnotu pro %1.</translation></message>
<message><source>The port %1 is not open.</source><translation>Port %1 není otevřen.</translation></message>
<message><source>The position gain was left alone.</source><translation>Zesílení polohy nebylo změněno.</translation></message>
<message><source>The position is at the end of its 32 bits.</source><translation>Poloha je na konci svého 32bitového rozsahu.</translation></message>
<message><source>The position is set without motion.</source><translation>Poloha se nastaví bez pohybu.</translation></message>
<message><source>The position or the speed is too large.</source><translation>Poloha nebo rychlost je příliš velká.</translation></message>
<message><source>The position reads %1 inc, not zero. Is the shaft still turning?</source><translation>Poloha je %1 inc, nikoli nula. Neotáčí se ještě hřídel?</translation></message>
<message><source>The pre-trigger is from 0 to 100 %.</source><translation>Předstih je od 0 do 100 %.</translation></message>
<message><source>The process data of %1 needs %2 FMMUs, and it has %3.</source><translation>Procesní data zařízení %1 vyžadují %2 FMMU a zařízení má %3.</translation></message>
<message><source>The product code of one device of an ESI</source><translation>Kód výrobku jednoho zařízení z ESI</translation></message>
<message><source>The profile generator is %1 rev from the shaft, which would jump there in D-Mode 7. Change the mode while the axis is disabled.</source><translation>Generátor profilu je %1 ot od polohy hřídele, která by tam v D-Mode 7 skočila. Změňte režim při vypnuté ose.</translation></message>
<message><source>The program has more than the limit of %1 moves, dwells and M functions.</source><translation>Počet pohybů, prodlev a M-funkcí v programu překračuje mez %1.</translation></message>
<message><source>The program is larger than the limit of %1 MiB.</source><translation>Program je větší než mez %1 MiB.</translation></message>
<message><source>The program moves an axis whose ratio is 0.</source><translation>Program pohybuje osou, jejíž převod je 0.</translation></message>
<message><source>The program moves servo %1 as %2, but the ratio of that axis is 0.</source><translation>Program pohybuje servem %1 jako osou %2, ale poměr této osy je 0.</translation></message>
<message><source>The program names %1, which lies beyond Number_Axes.</source><translation>Program uvádí osu %1, která je nad rámec Number_Axes.</translation></message>
<message><source>The program names an axis that lies beyond Number_Axes.</source><translation>Program uvádí osu, která leží za Number_Axes.</translation></message>
<message><source>The program of interpolator %1 did not come to its end. %2</source><translation>Program interpolátoru %1 nedoběhl do konce. %2</translation></message>
<message><source>The program was at its line %1, waiting for M%2 to be answered by M_Func = 0.</source><translation>Program byl na řádku %1 a čekal na potvrzení M%2 zápisem M_Func = 0.</translation></message>
<message><source>The program was at its line %1.</source><translation>Program byl na řádku %1.</translation></message>
<message><source>The program was cut short, and its axes ramped down.</source><translation>Program byl předčasně ukončen a jeho osy zastavily po rampě.</translation></message>
<message><source>The program was ended while it waited for M%1 to be answered.</source><translation>Program byl ukončen, když čekal na potvrzení M%1.</translation></message>
<message><source>The project %1 holds no cam.</source><translation>Projekt %1 neobsahuje žádnou vačku.</translation></message>
<message><source>The project has changes that are not saved.</source><translation>Projekt má neuložené změny.</translation></message>
<message><source>The project's oscilloscope set-up was not loaded. %1</source><translation>Nastavení osciloskopu z projektu nebylo načteno. %1</translation></message>
<message><source>The protocol "%1" is unknown. There are tga, tga-can, tgz, canopen, ethercat, modbus, core and camming.</source><translation>Protokol „%1“ není znám. K dispozici jsou tga, tga-can, tgz, canopen, ethercat, modbus, core a camming.</translation></message>
<message><source>The radius is %1, but the arc's ends are %2 apart, which needs half of that.</source><translation>Poloměr je %1, ale konce oblouku jsou vzdáleny %2, což vyžaduje polovinu této vzdálenosti.</translation></message>
<message><source>The radius is too small to reach the arc's end.</source><translation>Poloměr je příliš malý na dosažení konce oblouku.</translation></message>
<message><source>The radius must be at least %1, half of the way to the end.</source><translation>Poloměr musí být alespoň %1, polovina vzdálenosti ke konci.</translation></message>
<message><source>The ramp is too gentle for a jog at this speed.</source><translation>Rampa je pro ruční posuv touto rychlostí příliš pozvolná.</translation></message>
<message><source>The ramp times count up to maxvel, so the ramps have changed with it.</source><translation>Doby ramp se vztahují k maxvel, rampy se tedy změnily spolu s ní.</translation></message>
<message><source>The ramps are those of tacc and tdec.</source><translation>Rampy jsou dány hodnotami tacc a tdec.</translation></message>
<message><source>The rating cannot be compared from here. Compare the voltage and the current on the two nameplates.</source><translation>Jmenovité údaje odsud nelze porovnat. Porovnejte napětí a proud na obou štítcích.</translation></message>
<message><source>The ratio is different on every pass and grows without bound, because no row in the loop sets it anew. The check has given up there.</source><translation>Poměr je při každém průchodu jiný a neomezeně roste, protože jej žádný řádek smyčky znovu nenastaví. Kontrola zde skončila.</translation></message>
<message><source>The ratio steps from %1 to %2 where this segment begins. Put a transition, such as a 5th degree, before it.</source><translation>Na začátku tohoto segmentu se poměr mění skokem z %1 na %2. Vložte před něj přechod, například 5. stupně.</translation></message>
<message><source>The ratio steps from %1 to %2 with no ramp.</source><translation>Poměr se mění skokem z %1 na %2 bez rampy.</translation></message>
<message><source>The recipe did not come to its end.</source><translation>Receptura nedoběhla do konce.</translation></message>
<message><source>The recipe ended at line %1. %2</source><translation>Receptura skončila na řádku %1. %2</translation></message>
<message><source>The recipe has errors, so none of it was run.</source><translation>Receptura obsahuje chyby, nic z ní proto nebylo spuštěno.</translation></message>
<message><source>The recipe is larger than the limit of %1 MiB.</source><translation>Receptura je větší než mez %1 MiB.</translation></message>
<message><source>The recipe was cancelled.</source><translation>Receptura byla zrušena.</translation></message>
<message><source>The recipe was stopped.</source><translation>Receptura byla zastavena.</translation></message>
<message><source>The recipe's G-code files have reached their limit of %1 MiB or %2 moves in all.</source><translation>Soubory G-kódu v receptuře dosáhly celkové meze %1 MiB nebo %2 pohybů.</translation></message>
<message><source>The recipe's different forms of expression have more than %1 values in all.</source><translation>Různé tvary výrazů v receptuře mají dohromady více než %1 hodnot.</translation></message>
<message><source>The record %1 cannot be of this drive.</source><translation>Záznam %1 nemůže patřit tomuto pohonu.</translation></message>
<message><source>The record is too short: it needs two whole periods of the excitation, and ten are better.</source><translation>Záznam je příliš krátký: musí obsahovat dvě celé periody buzení, lépe deset.</translation></message>
<message><source>The record length is from %1 to %2 s.</source><translation>Délka záznamu je od %1 do %2 s.</translation></message>
<message><source>The recording ends early: %1.</source><translation>Záznam končí předčasně: %1.</translation></message>
<message><source>The recording ends early: the program or the computer stopped before it was finished.</source><translation>Záznam končí předčasně: program nebo počítač se zastavil před jeho dokončením.</translation></message>
<message><source>The recording was still going on when the file was opened.</source><translation>Při otevření souboru záznam ještě probíhal.</translation></message>
<message><source>The reference move was repeated. %1</source><translation>Srovnávací pohyb byl zopakován. %1</translation></message>
<message><source>The register cannot hold %1, only whole numbers from %2 to %3.</source><translation>Registr nemůže mít hodnotu %1, jen celá čísla od %2 do %3.</translation></message>
<message><source>The replacement is not finished.</source><translation>Výměna není dokončena.</translation></message>
<message><source>The reply does not fit the request "%1".</source><translation>Odpověď nepatří k požadavku „%1“.</translation></message>
<message><source>The reply is cut, or belongs to another request.</source><translation>Odpověď je zkrácená, nebo patří jinému požadavku.</translation></message>
<message><source>The reply is not a TGZ's.</source><translation>Odpověď není od TGZ.</translation></message>
<message><source>The request "%1" was not repeated; the drive may or may not have carried it out.</source><translation>Požadavek „%1“ nebyl zopakován; pohon jej mohl, ale nemusel provést.</translation></message>
<message><source>The reset was sent, but no boot-up has come within 3 s. The node may be slow, absent, or at another bit rate now.</source><translation>Reset byl odeslán, ale do 3 s nepřišla zpráva boot-up. Uzel může být pomalý, nepřítomný, nebo má nyní jinou přenosovou rychlost.</translation></message>
<message><source>The resolutions and decimals were left out: %1</source><translation>Rozlišení a desetinná místa byla vynechána: %1</translation></message>
<message><source>The response does not move, or no more than its noise.</source><translation>Odezva se nemění, nebo ne více než její šum.</translation></message>
<message><source>The response gives no figures.</source><translation>Z odezvy nelze určit žádné hodnoty.</translation></message>
<message><source>The response is %1 % off that of a motor with a load on springs. Check the signals, and look for backlash.</source><translation>Odezva se o %1 % liší od odezvy motoru s pružně připojenou zátěží. Zkontrolujte signály a hledejte vůli.</translation></message>
<message><source>The response is distorted by %1 %, as it is by backlash, stiction or saturation. Check the coupling, or measure while the axis travels.</source><translation>Odezva je zkreslena o %1 %, jako při vůli, statickém tření nebo saturaci. Zkontrolujte spojku, nebo měřte za pojezdu osy.</translation></message>
<message><source>The response is distorted by %1 %, as it is by friction or backlash, so the figures may change with the amplitude.</source><translation>Odezva je zkreslena o %1 %, jako při tření nebo vůli, hodnoty se tedy mohou měnit s amplitudou.</translation></message>
<message><source>The response never reaches 90 % of the step: it ends at %1 %.</source><translation>Odezva nikdy nedosáhne 90 % skoku: končí na %1 %.</translation></message>
<message><source>The response was measured with another filter, whose effect is not known. Measure it again.</source><translation>Charakteristika byla změřena s jiným filtrem, jehož účinek není znám. Změřte ji znovu.</translation></message>
<message><source>The restore is incomplete, and nothing was saved to EEPROM.</source><translation>Obnovení je neúplné a do EEPROM nebylo nic uloženo.</translation></message>
<message><source>The restore is incomplete.</source><translation>Obnovení je neúplné.</translation></message>
<message><source>The restore of %1 was not finished, so the drive may hold only part of it. Resume it or roll it back.</source><translation>Obnovení %1 nebylo dokončeno, pohon tedy může obsahovat jen jeho část. Pokračujte v něm, nebo je vraťte zpět.</translation></message>
<message><source>The restore was begun at %1. Only the settings suggest that this is the same drive.</source><translation>Obnovení bylo zahájeno na %1. Že jde o tentýž pohon, naznačují jen nastavení.</translation></message>
<message><source>The result, %1, is outside the parameter's range.</source><translation>Výsledek %1 je mimo rozsah parametru.</translation></message>
<message><source>The rise is too quick for these samples: the true rise time may be shorter, and the overshoot higher.</source><translation>Náběh je pro tyto vzorky příliš rychlý: skutečná doba náběhu může být kratší a překmit vyšší.</translation></message>
<message><source>The row has no valid code.</source><translation>Řádek nemá platný kód.</translation></message>
<message><source>The row is over in less than one sample.</source><translation>Řádek skončí za méně než jeden vzorek.</translation></message>
<message><source>The row starts from rest while the slave still moves, so its speed drops to 0 at once.</source><translation>Řádek začíná z klidu, zatímco se slave ještě pohybuje, jeho rychlost tedy naráz klesne na 0.</translation></message>
<message><source>The row was left out.</source><translation>Řádek byl vynechán.</translation></message>
<message><source>The row was written while it ran.</source><translation>Do řádku se zapisovalo za jeho běhu.</translation></message>
<message><source>The run-up moves this axis by %1 before the arc, and the run-out by %2 after it.</source><translation>Rozběh posune tuto osu před obloukem o %1 a doběh za ním o %2.</translation></message>
<message><source>The running lap ends at ratio %1, and this table's lap does not begin at that.</source><translation>Běžící oběh končí s poměrem %1 a oběh této tabulky jím nezačíná.</translation></message>
<message><source>The running table has no lap to end, so stop and start again.</source><translation>Běžící tabulka nemá oběh, který by skončil, proto zastavte a spusťte znovu.</translation></message>
<message><source>The samples are %1 s apart. The first column must be the time, in seconds unless its header names a unit.</source><translation>Odstup vzorků je %1 s. První sloupec musí být čas, v sekundách, neuvádí-li jeho záhlaví jednotku.</translation></message>
<message><source>The scale is in raw counts per unit, from 1e-12 to 1e12. A bool has none.</source><translation>Měřítko je v surových impulzech na jednotku, od 1e-12 do 1e12. Typ bool je nemá.</translation></message>
<message><source>The scale of %1 must be above zero.</source><translation>Měřítko %1 musí být větší než nula.</translation></message>
<message><source>The scale of this drive's current gains is not published, and its maker gives no rule. Tune them by current steps.</source><translation>Měřítko zesílení proudu tohoto pohonu není zveřejněno a výrobce neuvádí žádné pravidlo. Laďte je skoky proudu.</translation></message>
<message><source>The scales or the line speed differ, so stop and start again.</source><translation>Měřítka nebo rychlost linky se liší, proto zastavte a spusťte znovu.</translation></message>
<message><source>The section [%1] is given twice. The one in line %2 counts.</source><translation>Sekce [%1] je uvedena dvakrát. Platí ta na řádku %2.</translation></message>
<message><source>The section [%1] is unknown. Did you mean [%2]?</source><translation>Sekce [%1] není známa. Měli jste na mysli [%2]?</translation></message>
<message><source>The section [%1] is unknown. ServoDesk has [ServoDesk] and [ServoDesk_Limits].</source><translation>Sekce [%1] není známa. ServoDesk má [ServoDesk] a [ServoDesk_Limits].</translation></message>
<message><source>The section [%1] lacks its closing bracket.</source><translation>Sekci [%1] chybí uzavírací závorka.</translation></message>
<message><source>The section [%1] names no index and sub-index, and is ignored.</source><translation>Sekce [%1] neudává index a subindex a ignoruje se.</translation></message>
<message><source>The service record is in %1</source><translation>Servisní záznam je v %1</translation></message>
<message><source>The servo is a number from 0 to %1, not "%2".</source><translation>Servo je číslo od 0 do %1, nikoli „%2“.</translation></message>
<message><source>The set needs a name.</source><translation>Sada musí mít název.</translation></message>
<message><source>The set-point asked for %1 rev/s², and the acceleration limit is %2 rev/s².</source><translation>Žádaná hodnota požadovala %1 ot/s² a mez zrychlení je %2 ot/s².</translation></message>
<message><source>The set-point asked for %1 rpm, and the speed limit is %2 rpm.</source><translation>Žádaná hodnota požadovala %1 rpm a mez rychlosti je %2 rpm.</translation></message>
<message><source>The set-point ramps at the axis's acceleration limit with the position loop closed, and the times include the bus's delay.</source><translation>Žádaná hodnota nabíhá s mezním zrychlením osy při uzavřené polohové smyčce a časy zahrnují zpoždění sběrnice.</translation></message>
<message><source>The set-points came more than %1 ms late, so the test was ended.</source><translation>Žádané hodnoty se opozdily o více než %1 ms, test byl proto ukončen.</translation></message>
<message><source>The settings are in RAM only, and this link cannot store them. Use the maker's program before the power goes off.</source><translation>Nastavení jsou jen v RAM a toto spojení je neumí uložit. Před vypnutím napájení použijte program výrobce.</translation></message>
<message><source>The settings are in RAM only.</source><translation>Nastavení jsou jen v RAM.</translation></message>
<message><source>The settings are in RAM only; --store also saves them to EEPROM.</source><translation>Nastavení jsou jen v RAM; --store je uloží i do EEPROM.</translation></message>
<message><source>The settings from before the tuning test are back.</source><translation>Nastavení z doby před testem ladění byla vrácena.</translation></message>
<message><source>The settings from before the tuning test are not back. %1</source><translation>Nastavení z doby před testem ladění nebyla vrácena. %1</translation></message>
<message><source>The shaft is still turning. Let it come to rest.</source><translation>Hřídel se stále otáčí. Nechte ji zastavit.</translation></message>
<message><source>The shaft is turning, and would be pulled back. Wait until it stands.</source><translation>Hřídel se otáčí a byla by stažena zpět. Počkejte, až se zastaví.</translation></message>
<message><source>The shaft went beyond its speed or travel limit, so the torque was taken away.</source><translation>Hřídel překročila mez rychlosti nebo dráhy, moment byl proto vypnut.</translation></message>
<message><source>The simulated drive fell silent.</source><translation>Simulovaný pohon přestal odpovídat.</translation></message>
<message><source>The size must be a number, and the speed and the travel limit above zero.</source><translation>Velikost musí být číslo, rychlost a mez dráhy větší než nula.</translation></message>
<message><source>The slave accelerates at %1, and its limit is %2.</source><translation>Slave zrychluje s %1 a jeho mez je %2.</translation></message>
<message><source>The slave accelerates harder than its limit.</source><translation>Slave zrychluje prudčeji, než dovoluje jeho mez.</translation></message>
<message><source>The slave brakes at %1, and its limit is %2.</source><translation>Slave brzdí s %1 a jeho mez je %2.</translation></message>
<message><source>The slave brakes harder than its limit.</source><translation>Slave brzdí prudčeji, než dovoluje jeho mez.</translation></message>
<message><source>The slave cannot go that fast backwards: the output is at -10 V.</source><translation>Slave nemůže jet vzad tak rychle: výstup je na -10 V.</translation></message>
<message><source>The slave cannot go that fast forwards: the output is at +10 V.</source><translation>Slave nemůže jet vpřed tak rychle: výstup je na +10 V.</translation></message>
<message><source>The slave counter passes its range of ±%1 here.</source><translation>Čítač slave zde překročí svůj rozsah ±%1.</translation></message>
<message><source>The slave goes down to %1, below its lowest position of %2.</source><translation>Slave klesá až na %1, pod svou nejnižší polohu %2.</translation></message>
<message><source>The slave goes up to %1, above its highest position of %2.</source><translation>Slave stoupá až na %1, nad svou nejvyšší polohu %2.</translation></message>
<message><source>The slave holds its last position, with no ramp.</source><translation>Slave drží svou poslední polohu, bez rampy.</translation></message>
<message><source>The slave is further from its set point than syncrange allows.</source><translation>Slave je od své žádané hodnoty dále, než dovoluje syncrange.</translation></message>
<message><source>The slave is its position on the bus, from 0, not "%1".</source><translation>Volba slave je pozice na sběrnici, od 0, nikoli „%1“.</translation></message>
<message><source>The slave is servo %1, whose drive closes the loop. Tune that servo: of these parameters, only maxvel matters to it.</source><translation>Slave je servo %1, jehož smyčku uzavírá pohon. Laďte toto servo: z těchto parametrů má pro ně význam jen maxvel.</translation></message>
<message><source>The slave leaves the row in the opposite direction to that in which it came.</source><translation>Slave opouští řádek opačným směrem, než kterým do něj vstoupil.</translation></message>
<message><source>The slave makes one step in each cycle of the master, and rests for the remainder.</source><translation>Slave udělá v každém cyklu masteru jeden krok a po zbytek cyklu stojí.</translation></message>
<message><source>The slave moves %1 counts for each count of the master. Above 1.5 it runs rough; a finer master encoder helps.</source><translation>Počet impulzů slave na jeden impulz masteru je %1. Nad 1.5 je chod neklidný; pomůže jemnější snímač masteru.</translation></message>
<message><source>The slave must reach %1 backwards, and its limit is %2.</source><translation>Slave musí dosáhnout %1 vzad a jeho mez je %2.</translation></message>
<message><source>The slave must reach %1 forwards, and its limit is %2.</source><translation>Slave musí dosáhnout %1 vpřed a jeho mez je %2.</translation></message>
<message><source>The slave needs a stroke of %1, from %2 to %3, and has %4.</source><translation>Slave potřebuje zdvih %1, od %2 do %3, a má %4.</translation></message>
<message><source>The slave reverses inside the row, as its travel is too short for the speed that it has.</source><translation>Slave uvnitř řádku obrací směr, protože jeho dráha je pro danou rychlost příliš krátká.</translation></message>
<message><source>The slave's %1 is %2, and its limit %3.</source><translation>Slave: %1 je %2, mez je %3.</translation></message>
<message><source>The slave's reply is not as long as it says.</source><translation>Odpověď slave nemá délku, kterou udává.</translation></message>
<message><source>The slave's segments are out of order.</source><translation>Segmenty od slave nejsou ve správném pořadí.</translation></message>
<message><source>The slave's set point steps by %1 with no ramp.</source><translation>Žádaná hodnota slave se mění skokem o %1 bez rampy.</translation></message>
<message><source>The slave's travel in one cycle. Negative goes backwards.</source><translation>Dráha slave v jednom cyklu. Záporná vede vzad.</translation></message>
<message><source>The slaves run without real-time priority, so their replies may be late.</source><translation>Zařízení slave běží bez priority reálného času, jejich odpovědi se tedy mohou opožďovat.</translation></message>
<message><source>The softening is %1, and must be 0 to 4.</source><translation>Změkčení je %1, ale musí být 0 až 4.</translation></message>
<message><source>The spare as it was found</source><translation>Náhradní pohon v původním stavu</translation></message>
<message><source>The spare will move to %1, where nothing answers now.</source><translation>Náhradní pohon přejde na adresu %1, kde nyní nic neodpovídá.</translation></message>
<message><source>The spare will move to %1.</source><translation>Náhradní pohon přejde na adresu %1.</translation></message>
<message><source>The spare will move to %1. Make sure that nothing else has that address, the old drive included.</source><translation>Náhradní pohon přejde na adresu %1. Ujistěte se, že tuto adresu nemá nic jiného, ani starý pohon.</translation></message>
<message><source>The spare's own "%1" can start motion, and becomes "%2".</source><translation>Vlastní hodnota „%1“ náhradního pohonu může spustit pohyb a změní se na „%2“.</translation></message>
<message><source>The spare's own "%1" can start motion, and no harmless value is known.</source><translation>Vlastní hodnota „%1“ náhradního pohonu může spustit pohyb a žádná neškodná hodnota není známa.</translation></message>
<message><source>The speed is %1 % off a straight line through the voltages. The drive must be equally fast both ways.</source><translation>Rychlost se o %1 % odchyluje od přímky proložené napětími. Pohon musí být oběma směry stejně rychlý.</translation></message>
<message><source>The speed limit and the acceleration limit of %1 must be above zero.</source><translation>Mez rychlosti a mez zrychlení osy %1 musí být větší než nula.</translation></message>
<message><source>The speed limit in rpm; else 300</source><translation>Mez otáček v rpm; jinak 300</translation></message>
<message><source>The speed loop acts with %1 % of the gain that its parameters state.</source><translation>Rychlostní smyčka působí s %1 % zesílení, které udávají její parametry.</translation></message>
<message><source>The speed loop stays closed and works against the step, so only its start shows the current loop.</source><translation>Rychlostní smyčka zůstává uzavřena a působí proti skoku, proudovou smyčku tedy ukazuje jen jeho začátek.</translation></message>
<message><source>The speed loop took the current back before it had risen. For figures, lower the speed gain while you tune the current loop.</source><translation>Rychlostní smyčka stáhla proud dříve, než narostl. Chcete-li získat hodnoty, snižte při ladění proudové smyčky zesílení rychlosti.</translation></message>
<message><source>The speed must be at least 0.01 rpm.</source><translation>Otáčky musí být alespoň 0.01 rpm.</translation></message>
<message><source>The speed steps. The acceleration and the jerk leave that out.</source><translation>Rychlost se mění skokem. Zrychlení a ryv to nezahrnují.</translation></message>
<message><source>The speed takes over %1 ms to follow the voltage. Tune the drive's own speed loop first, and switch its ramps off.</source><translation>Rychlosti trvá přes %1 ms, než dožene napětí. Nejprve nalaďte vlastní rychlostní smyčku pohonu a vypněte jeho rampy.</translation></message>
<message><source>The speed's column, in rpm</source><translation>Sloupec otáček, v rpm</translation></message>
<message><source>The speed, the acceleration and the deceleration must be above zero.</source><translation>Rychlost, zrychlení a zpomalení musí být větší než nula.</translation></message>
<message><source>The spool's travel while the guide starts, and again while it stops.</source><translation>Dráha cívky při rozběhu rozvaděče a znovu při jeho zastavování.</translation></message>
<message><source>The spool's travel while the guide waits at a flange.</source><translation>Dráha cívky, zatímco rozvaděč čeká u čela.</translation></message>
<message><source>The steady share must be below 100 %, to leave room for the ramps.</source><translation>Podíl stálé rychlosti musí být pod 100 %, aby zbylo místo na rampy.</translation></message>
<message><source>The step is above the speed limit of %1 rpm.</source><translation>Skok přesahuje mez otáček %1 rpm.</translation></message>
<message><source>The step is above the test current of %1.</source><translation>Skok přesahuje zkušební proud %1.</translation></message>
<message><source>The step must not be zero.</source><translation>Krok nesmí být nulový.</translation></message>
<message><source>The step needs %1 rev with its braking, more than the travel limit of %2.</source><translation>Skok potřebuje i s brzděním %1 ot, více než mez dráhy %2.</translation></message>
<message><source>The step needs %1 rev, and the travel leaves %2 that way.</source><translation>Skok potřebuje %1 ot a tímto směrem zbývá dráha %2.</translation></message>
<message><source>The step needs %1, more than the travel limit of %2.</source><translation>Skok potřebuje %1, více než mez dráhy %2.</translation></message>
<message><source>The step would leave the travel window of %1 rev.</source><translation>Skok by opustil rozsah pojezdu %1 ot.</translation></message>
<message><source>The steps cannot be judged. %1</source><translation>Skoky nelze posoudit. %1</translation></message>
<message><source>The system closed the port %1.</source><translation>Systém zavřel port %1.</translation></message>
<message><source>The table begins at row %1. What runs once before it is left out.</source><translation>Tabulka začíná řádkem %1. Co proběhne jednou před ním, je vynecháno.</translation></message>
<message><source>The table cannot be edited while the cam runs, but for the ratio and the release of a gearing sector.</source><translation>Za běhu vačky nelze tabulku upravovat, kromě poměru a uvolnění převodového sektoru.</translation></message>
<message><source>The table did not read back as it was written.</source><translation>Zpětně přečtená tabulka neodpovídá zapsané.</translation></message>
<message><source>The table has only the rows 1 to %1.</source><translation>Tabulka má jen řádky 1 až %1.</translation></message>
<message><source>The table holds %1 rows, and has room for %2 more, not for %3.</source><translation>Počet řádků tabulky je %1; přidat lze ještě %2, nikoli %3.</translation></message>
<message><source>The table is empty.</source><translation>Tabulka je prázdná.</translation></message>
<message><source>The table is for a controller with decpt = %1.</source><translation>Tabulka je pro řídicí jednotku s decpt = %1.</translation></message>
<message><source>The table would overwrite the running cam of servo %1.</source><translation>Tabulka by přepsala běžící vačku serva %1.</translation></message>
<message><source>The table's address must be a multiple of 4.</source><translation>Adresa tabulky musí být násobkem 4.</translation></message>
<message><source>The tables coil and discrete hold the type bool, and no other table does.</source><translation>Tabulky coil a discrete obsahují typ bool a žádná jiná tabulka jej neobsahuje.</translation></message>
<message><source>The target and the way to it must be within ±%1.</source><translation>Cíl i cesta k němu musí být v rozsahu ±%1.</translation></message>
<message><source>The target, %1 Um, is outside minpos to maxpos.</source><translation>Cíl %1 Um je mimo rozsah minpos až maxpos.</translation></message>
<message><source>The target, %1, is outside the drive's limits of %2 to %3.</source><translation>Cíl %1 je mimo meze pohonu %2 až %3.</translation></message>
<message><source>The test current must be within the motor's rated current and the drive's limit: at most %1 %2.</source><translation>Zkušební proud nesmí překročit jmenovitý proud motoru ani mez pohonu: nejvýše %1 %2.</translation></message>
<message><source>The test current; else a fifth of the rated</source><translation>Zkušební proud; jinak pětina jmenovitého</translation></message>
<message><source>The test ended because the drive faulted or was disabled.</source><translation>Test skončil, protože pohon přešel do poruchy nebo byl vypnut.</translation></message>
<message><source>The test ended, because another axis of this drive was chosen.</source><translation>Test skončil, protože byla zvolena jiná osa tohoto pohonu.</translation></message>
<message><source>The test was cut short at %1.</source><translation>Test byl přerušen při %1.</translation></message>
<message><source>The test was cut short at its travel limit of %1.</source><translation>Test byl přerušen na své mezi dráhy %1.</translation></message>
<message><source>The test was ended because %1.</source><translation>Test byl ukončen, protože %1.</translation></message>
<message><source>The text is neither ASCII nor UTF-8. It is read as Latin-1.</source><translation>Text není v ASCII ani UTF-8. Čte se jako Latin-1.</translation></message>
<message><source>The text is neither ASCII nor UTF-8. It is read as Windows-1250.</source><translation>Text není v ASCII ani v UTF-8. Čte se jako Windows-1250.</translation></message>
<message><source>The theme is light or dark, not "%1".</source><translation>Motiv je light nebo dark, nikoli „%1“.</translation></message>
<message><source>The time goes back in line %1, so the rows were sorted by time.</source><translation>Na řádku %1 se čas vrací, řádky proto byly seřazeny podle času.</translation></message>
<message><source>The time must be from 0.000001 to 3600 seconds.</source><translation>Doba musí být od 0.000001 do 3600 sekund.</translation></message>
<message><source>The time must be the first column, but "%1" is not.</source><translation>První sloupec musí být čas, ale „%1“ jím není.</translation></message>
<message><source>The torque constant in N·m/A</source><translation>Momentová konstanta v N·m/A</translation></message>
<message><source>The torque constant in N·m/A, for the inertia</source><translation>Momentová konstanta v N·m/A, pro moment setrvačnosti</translation></message>
<message><source>The torque is scaled for older firmware. Newer firmware would make many times as much of it.</source><translation>Měřítko momentu je pro starší firmware. Novější firmware by vyvinul mnohonásobně větší moment.</translation></message>
<message><source>The torque test was cut short at %1 rpm.</source><translation>Momentový test byl přerušen při %1 rpm.</translation></message>
<message><source>The transfer broke off between its segments.</source><translation>Přenos se přerušil mezi segmenty.</translation></message>
<message><source>The translation %1 cannot be read.</source><translation>Překlad %1 nelze přečíst.</translation></message>
<message><source>The travel ends at %1.</source><translation>Dráha končí na %1.</translation></message>
<message><source>The travel guard ended the test %1 rev from its start, to stay within %2.</source><translation>Hlídač dráhy ukončil test %1 ot od jeho začátku, aby nepřekročil %2.</translation></message>
<message><source>The travel must be at least 1 Um, and the voltage from 0.1 to %1 V.</source><translation>Dráha musí být alespoň 1 Um a napětí od 0.1 do %1 V.</translation></message>
<message><source>The travel, the test current, the speed, the following error and the torque constant must be numbers above zero.</source><translation>Dráha, zkušební proud, rychlost, polohová odchylka a momentová konstanta musí být čísla větší než nula.</translation></message>
<message><source>The trigger "%1" is neither "fault" nor a name and one of: %2.</source><translation>Spoušť „%1“ není „fault“ ani název s jedním ze slov: %2.</translation></message>
<message><source>The trigger "%1" is written as "NAME %2".</source><translation>Spoušť „%1“ se zapisuje jako „NAME %2“.</translation></message>
<message><source>The tuning history and the notes of %1 leave the project with it.</source><translation>Spolu s osou %1 se z projektu odebere i její historie ladění a poznámky.</translation></message>
<message><source>The turns must be above zero, and at most 1000.</source><translation>Počet otáček musí být větší než nula a nejvýše 1000.</translation></message>
<message><source>The two ramps take %1, which leaves nothing of the width.</source><translation>Obě rampy zaberou %1, takže ze šířky nic nezbývá.</translation></message>
<message><source>The type "%1" is not defined. The entry is read by its size.</source><translation>Typ „%1“ není definován. Položka se čte podle své velikosti.</translation></message>
<message><source>The unit needs a "name" and a "perTurn" above zero.</source><translation>Jednotka vyžaduje „name“ a „perTurn“ větší než nula.</translation></message>
<message><source>The units per turn must be above zero.</source><translation>Počet jednotek na otáčku musí být větší než nula.</translation></message>
<message><source>The user stored the settings by other means.</source><translation>Uživatel uložil nastavení jiným způsobem.</translation></message>
<message><source>The value of "%1" is neither a number nor a text.</source><translation>Hodnota „%1“ není číslo ani text.</translation></message>
<message><source>The values were saved from firmware %1, and this drive has %2.</source><translation>Hodnoty byly uloženy z firmwaru %1 a tento pohon má %2.</translation></message>
<message><source>The values were saved from the model %1, and this drive is a %2. Its rating may not suit the supply or the motor.</source><translation>Hodnoty byly uloženy z modelu %1 a tento pohon je %2. Jeho jmenovité údaje nemusí vyhovovat napájení nebo motoru.</translation></message>
<message><source>The variable list has edits that are not saved.</source><translation>Seznam proměnných obsahuje neuložené úpravy.</translation></message>
<message><source>The watchdog is in use already. If a controller feeds it too, a lost link does not stop this test.</source><translation>Watchdog se již používá. Pokud jej obnovuje i řídicí jednotka, ztráta spojení tento test nezastaví.</translation></message>
<message><source>The watchdog is on (D-GuardTimeEmerStop). ServoDesk feeds it while it has control; after that the axis stops with an error, unless a controller feeds it.</source><translation>Watchdog je zapnut (D-GuardTimeEmerStop). ServoDesk jej obnovuje, dokud má řízení; poté osa zastaví s chybou, pokud jej neobnovuje řídicí jednotka.</translation></message>
<message><source>The watchdog may not end this test if the link dies, so it needs your confirmation that a hardware stop is within reach.</source><translation>Watchdog nemusí tento test při výpadku spojení ukončit, test proto vyžaduje vaše potvrzení, že máte na dosah hardwarové zastavení.</translation></message>
<message><source>The way back to the start was cut short. %1</source><translation>Návrat na začátek byl přerušen. %1</translation></message>
<message><source>The width must be above 0 Hz.</source><translation>Šířka musí být větší než 0 Hz.</translation></message>
<message><source>The window hung, so the PLC has lost its axes and outputs. Run it again to give them back.</source><translation>Okno přestalo reagovat, proto PLC přišlo o své osy a výstupy. Vrátíte mu je jeho novým spuštěním.</translation></message>
<message><source>The window that commanded the motion did not respond for %1 s.</source><translation>Okno, které pohyb řídilo, neodpovídalo po dobu %1 s.</translation></message>
<message><source>The window's lower end, %1, is above its upper end, %2.</source><translation>Dolní mez okna %1 je nad jeho horní mezí %2.</translation></message>
<message><source>The wire cannot carry a cycle of %1 µs. The process data takes %2 bytes in %3 frames at 80 ns a byte, %4 µs; the %5 slaves add 1 µs each, and a mailbox frame %6 µs: %7 µs in all. Use %8 µs or more.</source><translation>Vedení nezvládne cyklus %1 µs. Procesní data zaberou %2 B (rámců: %3) po 80 ns na bajt, tj. %4 µs; zařízení slave (%5) přidají po 1 µs a rámec schránky %6 µs: celkem %7 µs. Použijte %8 µs nebo více.</translation></message>
<message><source>The write to %1 was not repeated; the drive may or may not have taken it.</source><translation>Zápis do %1 nebyl zopakován; pohon jej mohl, ale nemusel přijmout.</translation></message>
<message><source>Then back, and so on until it is ended.</source><translation>Pak zpět, a tak dále až do ukončení.</translation></message>
<message><source>There are %1 resonances, of which this is the strongest.</source><translation>Počet rezonancí je %1; tato je nejsilnější.</translation></message>
<message><source>There are %1 steps. This is the first, from %2 to %3.</source><translation>Počet skoků je %1. Toto je první, z %2 na %3.</translation></message>
<message><source>There are more errors from here on.</source><translation>Dále následují další chyby.</translation></message>
<message><source>There are more than %1 elements.</source><translation>Prvků je více než %1.</translation></message>
<message><source>There are more than %1 slots.</source><translation>Slotů je více než %1.</translation></message>
<message><source>There are no motor or regulator settings to save.</source><translation>Není k dispozici žádné nastavení motoru ani regulátoru k uložení.</translation></message>
<message><source>There is no CAN adapter "%1". Choose one of: %2.</source><translation>Adaptér CAN „%1“ neexistuje. Zvolte jeden z těchto: %2.</translation></message>
<message><source>There is no axis %1 on %2.</source><translation>Osa %1 na zařízení %2 neexistuje.</translation></message>
<message><source>There is no bus "%1". Use virtual or ethercat:PORT[?esi=FILE].</source><translation>Sběrnice „%1“ neexistuje. Použijte virtual nebo ethercat:PORT[?esi=FILE].</translation></message>
<message><source>There is no column "%1". After the time, which must come first, there are %2.</source><translation>Sloupec „%1“ neexistuje. Za časem, který musí být první, následují %2.</translation></message>
<message><source>There is no command "%1". See servoctl --help.</source><translation>Příkaz „%1“ neexistuje. Viz servoctl --help.</translation></message>
<message><source>There is no connection to %1: %2.</source><translation>Není spojení s %1: %2.</translation></message>
<message><source>There is no contact with its master, servo %1.</source><translation>Není spojení s jeho masterem, servem %1.</translation></message>
<message><source>There is no display for the window. servoctl and --screenshot work without one.</source><translation>Pro okno není k dispozici displej. servoctl a --screenshot fungují i bez něj.</translation></message>
<message><source>There is no file %1.</source><translation>Soubor %1 neexistuje.</translation></message>
<message><source>There is no function "%1".</source><translation>Funkce „%1“ neexistuje.</translation></message>
<message><source>There is no function "%1". There are abs, min, max, round, floor, ceil, sqrt, sin and cos.</source><translation>Funkce „%1“ neexistuje. K dispozici jsou abs, min, max, round, floor, ceil, sqrt, sin a cos.</translation></message>
<message><source>There is no homing method %1 here.</source><translation>Metoda referování %1 zde není k dispozici.</translation></message>
<message><source>There is no object %1 for this section.</source><translation>K této sekci neexistuje objekt %1.</translation></message>
<message><source>There is no parameter "%1". A raw address is written as %2.</source><translation>Parametr „%1“ neexistuje. Přímá adresa se zapisuje jako %2.</translation></message>
<message><source>There is no parameter "%1". A raw address is written as 0x6064.0:i32: the index and the subindex in hex, and one of i8, u8, i16, u16, i32, u32, i64 and u64.</source><translation>Parametr „%1“ neexistuje. Přímá adresa se zapisuje jako 0x6064.0:i32: index a subindex šestnáctkově a jeden z typů i8, u8, i16, u16, i32, u32, i64 a u64.</translation></message>
<message><source>There is no port %1. Is the adapter plugged in?</source><translation>Port %1 neexistuje. Je adaptér zapojen?</translation></message>
<message><source>There is no ramp type %1.</source><translation>Typ rampy %1 neexistuje.</translation></message>
<message><source>There is no record "%1". "servoctl replace status" lists them.</source><translation>Záznam „%1“ neexistuje. Záznamy vypíše „servoctl replace status“.</translation></message>
<message><source>There is no register "%1".</source><translation>Registr „%1“ neexistuje.</translation></message>
<message><source>There is no register "%1". Did you mean %2?</source><translation>Registr „%1“ neexistuje. Měli jste na mysli %2?</translation></message>
<message><source>There is no resonance below %1 Hz.</source><translation>Pod %1 Hz není žádná rezonance.</translation></message>
<message><source>There is no slave %1: the last on %2 is %3.</source><translation>Slave %1 neexistuje: poslední na %2 je %3.</translation></message>
<message><source>There is no statement "%1". A line is REGISTER = VALUE, or begins with wait, cycles, print or gcode.</source><translation>Příkaz „%1“ neexistuje. Řádek má tvar REGISTER = VALUE, nebo začíná slovem wait, cycles, print či gcode.</translation></message>
<message><source>There is no step %1: the last is step %2.</source><translation>Skok %1 neexistuje: poslední je skok %2.</translation></message>
<message><source>There is no such slave or state.</source><translation>Takový slave nebo stav neexistuje.</translation></message>
<message><source>There is no trace to draw.</source><translation>Není žádný průběh k vykreslení.</translation></message>
<message><source>There is no variable "%1". A raw address is written as 16:i16, input.16:u32, coil.3 or Data.i32[64].</source><translation>Proměnná „%1“ neexistuje. Přímá adresa se píše jako 16:i16, input.16:u32, coil.3 nebo Data.i32[64].</translation></message>
<message><source>There is no wired Ethernet adapter %1, nor any other.</source><translation>Kabelový ethernetový adaptér %1 neexistuje, ani žádný jiný.</translation></message>
<message><source>There is no wired Ethernet adapter %1. This computer has: %2.</source><translation>Kabelový ethernetový adaptér %1 neexistuje. Tento počítač má: %2.</translation></message>
<message><source>There is no wizard "%1", only: %2.</source><translation>Průvodce „%1“ neexistuje, pouze: %2.</translation></message>
<message><source>There is not enough memory for a picture of this size.</source><translation>Pro obrázek této velikosti není dost paměti.</translation></message>
<message><source>There is nothing to paste.</source><translation>Není co vložit.</translation></message>
<message><source>There is nothing to undo.</source><translation>Není co vrátit zpět.</translation></message>
<message><source>There was no memory to share with the PLC.</source><translation>Nebyla k dispozici paměť pro sdílení s PLC.</translation></message>
<message><source>There was no power on %1. It is set up again; check its reference before you move it.</source><translation>Zařízení %1 bylo bez napájení. Je znovu nastaveno; než jím pohnete, zkontrolujte jeho referenci.</translation></message>
<message><source>These are on, and can start motion by themselves: %1.</source><translation>Tyto funkce jsou zapnuty a mohou samy spustit pohyb: %1.</translation></message>
<message><source>These can start motion and cannot be read, so check that they are off in the spare: %1.</source><translation>Tato nastavení mohou spustit pohyb a nelze je přečíst, proto ověřte, že jsou v náhradním pohonu vypnuta: %1.</translation></message>
<message><source>These cannot be written: %1.</source><translation>Nelze zapsat: %1.</translation></message>
<message><source>These columns were left out: %1.</source><translation>Tyto sloupce byly vynechány: %1.</translation></message>
<message><source>These gains are not safe to try. Predicted: %1.</source><translation>Tato zesílení není bezpečné zkoušet. Předpověď: %1.</translation></message>
<message><source>These numbers give no cam that runs: %1</source><translation>Z těchto čísel nevznikne funkční vačka: %1</translation></message>
<message><source>These values come from a simulated drive.</source><translation>Tyto hodnoty pocházejí ze simulovaného pohonu.</translation></message>
<message><source>This adapter needs PEAK's PCAN-Basic library; on Linux, socketcan drives it without.</source><translation>Tento adaptér vyžaduje knihovnu PCAN-Basic od firmy PEAK; v Linuxu jej socketcan obslouží i bez ní.</translation></message>
<message><source>This capture</source><translation>Tento záznam</translation></message>
<message><source>This change restarts the motion core. Disable servo %1 first.</source><translation>Tato změna restartuje pohybové jádro. Nejprve vypněte servo %1.</translation></message>
<message><source>This change restarts the motion core. Stop the PLC first.</source><translation>Tato změna restartuje pohybové jádro. Nejprve zastavte PLC.</translation></message>
<message><source>This change restarts the motion core. Stop the recipe first.</source><translation>Tato změna restartuje pohybové jádro. Nejprve zastavte recepturu.</translation></message>
<message><source>This computer is too unsteady for any cycle time.</source><translation>Časování tohoto počítače je příliš nestálé pro jakoukoli dobu cyklu.</translation></message>
<message><source>This controlword would enable the drive together with a reset or a start. Send each on its own.</source><translation>Toto řídicí slovo by zapnulo pohon současně s resetem nebo startem. Pošlete každý povel zvlášť.</translation></message>
<message><source>This design is for GEAR, so CAMMING4 cannot run it.</source><translation>Tento návrh je pro GEAR, CAMMING4 jej tedy nemůže spustit.</translation></message>
<message><source>This device has no CANopen objects, so it has no DCF. Export it as CSV.</source><translation>Toto zařízení nemá objekty CANopen, nemá tedy ani DCF. Exportujte je jako CSV.</translation></message>
<message><source>This device has no EEPROM.</source><translation>Toto zařízení nemá EEPROM.</translation></message>
<message><source>This device has no such axis.</source><translation>Toto zařízení takovou osu nemá.</translation></message>
<message><source>This drive counts its current in % of the rated one, and %1 does not tell what that is in A.</source><translation>Tento pohon udává proud v % jmenovitého a %1 neříká, kolik to je v A.</translation></message>
<message><source>This drive has no axis %1.</source><translation>Tento pohon nemá osu %1.</translation></message>
<message><source>This drive has no notch that ServoDesk knows of.</source><translation>Tento pohon nemá pásmovou zádrž, kterou by ServoDesk znal.</translation></message>
<message><source>This drive has no option "%1".</source><translation>Tento pohon nemá volbu „%1“.</translation></message>
<message><source>This drive has no setting for a mark, so the restart itself was not proved.</source><translation>Tento pohon nemá žádné nastavení pro značku, samotný restart tedy nebyl prokázán.</translation></message>
<message><source>This drive has no store command (0x1010.1). It may store by itself, or with an object of its maker's: see its manual.</source><translation>Tento pohon nemá povel k uložení (0x1010.1). Možná ukládá sám, nebo objektem svého výrobce: viz jeho příručku.</translation></message>
<message><source>This drive has no such setting on this link.</source><translation>Tento pohon na tomto spojení takové nastavení nemá.</translation></message>
<message><source>This drive has no such setting.</source><translation>Tento pohon takové nastavení nemá.</translation></message>
<message><source>This drive has no watchdog for axis %1.</source><translation>Tento pohon nemá watchdog pro osu %1.</translation></message>
<message><source>This drive has the serial number of the backup, %1.</source><translation>Tento pohon má sériové číslo ze zálohy, %1.</translation></message>
<message><source>This drive keeps its own calibration.</source><translation>Tento pohon si ponechá vlastní kalibraci.</translation></message>
<message><source>This drive may keep running if the link dies. Give --hardware-stop if one is within reach.</source><translation>Tento pohon může při výpadku spojení běžet dál. Zadejte --hardware-stop, máte-li hardwarové zastavení na dosah.</translation></message>
<message><source>This drive offers no recorder.</source><translation>Tento pohon nenabízí zapisovač.</translation></message>
<message><source>This drive sets its position only while it is enabled. Use homing method 37 on the CiA 402 page.</source><translation>Tento pohon nastavuje polohu, jen když je zapnutý. Použijte metodu referování 37 na stránce CiA 402.</translation></message>
<message><source>This drive's gains have no known scale, so nothing is predicted.</source><translation>Zesílení tohoto pohonu nemají známé měřítko, nic se proto nepředpovídá.</translation></message>
<message><source>This drive's inputs cannot be read, so prove the switch in another way, and mark it.</source><translation>Vstupy tohoto pohonu nelze číst, ověřte tedy spínač jinak a označte jej.</translation></message>
<message><source>This is a device's description, with no drive behind it.</source><translation>Toto je popis zařízení, za kterým není žádný pohon.</translation></message>
<message><source>This is neither [Section] nor Key=Value. A comment begins with a semicolon.</source><translation>Toto není [Sekce] ani Klíč=Hodnota. Komentář začíná středníkem.</translation></message>
<message><source>This is no ESI file: its root is &lt;%1&gt;, not &lt;EtherCATInfo&gt;.</source><translation>Toto není soubor ESI: jeho kořen je &lt;%1&gt;, nikoli &lt;EtherCATInfo&gt;.</translation></message>
<message><source>This is no XML file.</source><translation>Toto není soubor XML.</translation></message>
<message><source>This is not a number that can be calculated with.</source><translation>Toto není číslo, se kterým lze počítat.</translation></message>
<message><source>This link cannot restart the drive: you will be asked to switch its power off and on.</source><translation>Toto spojení neumí restartovat pohon: budete vyzváni k vypnutí a zapnutí jeho napájení.</translation></message>
<message><source>This link cannot store the settings. Store them with the maker's program, and leave the drive's power on.</source><translation>Toto spojení neumí uložit nastavení do EEPROM. Uložte je programem výrobce a nechte napájení pohonu zapnuté.</translation></message>
<message><source>This link cannot store: you will need the maker's program.</source><translation>Toto spojení neumí ukládat do EEPROM: budete potřebovat program výrobce.</translation></message>
<message><source>This link does not show the drive's position, speed and current in known units. On EtherCAT, tune it as a servo of the motion core.</source><translation>Toto spojení neudává polohu, rychlost a proud pohonu ve známých jednotkách. Na EtherCAT jej laďte jako servo pohybového jádra.</translation></message>
<message><source>This may be another drive: these are neither as before nor as restored: %1.</source><translation>Může jít o jiný pohon: tyto hodnoty nejsou ani původní, ani obnovené: %1.</translation></message>
<message><source>This needs %1, and so another D-Mode. Disable the axis, and choose %1 on the CiA 402 page.</source><translation>To vyžaduje režim %1, a tedy jiný D-Mode. Vypněte osu a na stránce CiA 402 zvolte %1.</translation></message>
<message><source>This needs object %1.%2, which the drive's description lacks.</source><translation>To vyžaduje objekt %1.%2, který v popisu pohonu chybí.</translation></message>
<message><source>This program lacks the right to send raw frames on %1 (CAP_NET_RAW). Grant it with this command, and start the program again:
%2</source><translation>Tento program nemá právo posílat surové rámce na %1 (CAP_NET_RAW). Udělte je tímto příkazem a spusťte program znovu:
%2</translation></message>
<message><source>This ramp peaks at %1, above the axis's acceleration limit of %2.</source><translation>Tato rampa má špičku %1, nad mezí zrychlení osy %2.</translation></message>
<message><source>This sub-entry has no usable SubIdx, and is left out.</source><translation>Tato podpoložka nemá použitelný SubIdx a vynechá se.</translation></message>
<message><source>This test needs your confirmation that a hardware stop is within reach.</source><translation>Tento test vyžaduje vaše potvrzení, že máte na dosah hardwarové zastavení.</translation></message>
<message><source>This value can start motion.</source><translation>Tato hodnota může spustit pohyb.</translation></message>
<message><source>This wizard has no field "%1".</source><translation>Tento průvodce nemá pole „%1“.</translation></message>
<message><source>Time</source><translation>Čas</translation></message>
<message><source>Title</source><translation>Název</translation></message>
<message><source>To %1 inc</source><translation>Na %1 inc</translation></message>
<message><source>To a ratio</source><translation>Na poměr</translation></message>
<message><source>To master speed</source><translation>Na rychlost masteru</translation></message>
<message><source>Too many rows without master travel follow one another. The device takes 7, of which 3 may update the counters.</source><translation>Po sobě následuje příliš mnoho řádků bez dráhy masteru. Zařízení jich připouští 7, z nichž 3 smějí měnit čítače.</translation></message>
<message><source>Too many samples are lost. Record again.</source><translation>Ztratilo se příliš mnoho vzorků. Pořiďte záznam znovu.</translation></message>
<message><source>Too much slip</source><translation>Příliš velký skluz</translation></message>
<message><source>Travels between %1 and %2 rev from here at up to %3 rpm, with a hum of up to %4 added. A current of %5 ends it.</source><translation>Pojíždí mezi %1 a %2 ot odsud rychlostí až %3 rpm, s přidaným buzením až %4. Proud %5 měření ukončí.</translation></message>
<message><source>Trigger: %1</source><translation>Spoušť: %1</translation></message>
<message><source>Triggered: %1</source><translation>Spuštěno: %1</translation></message>
<message><source>Tuning a TGZ needs its native PDOs (type 9 in TGM.INI): on the CoE ones, the scale of its current is not published.</source><translation>Ladění TGZ vyžaduje jeho nativní PDO (typ 9 v TGM.INI): u PDO podle CoE není měřítko proudu zveřejněno.</translation></message>
<message><source>Tuning needs a connected drive.</source><translation>Ladění vyžaduje připojený pohon.</translation></message>
<message><source>Tuning needs the servo for its motion and the drive for its gains. Open %1 too.</source><translation>Ladění potřebuje servo kvůli pohybu a pohon kvůli zesílením. Otevřete také %1.</translation></message>
<message><source>Tuning needs the torque offset 0x60B2 and the actual torque 0x6077 in the drive's PDOs. Map them, and become master again.</source><translation>Ladění vyžaduje v PDO pohonu ofset momentu 0x60B2 a skutečný moment 0x6077. Namapujte je a znovu se staňte masterem.</translation></message>
<message><source>Turning the shaft by hand</source><translation>Otáčení hřídelí rukou</translation></message>
<message><source>Turns that it may go either way; else 1</source><translation>Počet otáček povolený v každém směru; jinak 1</translation></message>
<message><source>Type %1 does not suit %2, which needs %3.</source><translation>Type %1 se nehodí pro %2; je třeba %3.</translation></message>
<message><source>Type or paste the cam's table, in whole increments.</source><translation>Napište nebo vložte tabulku vačky, v celých inkrementech.</translation></message>
<message><source>Type the drive's node number.</source><translation>Zadejte číslo uzlu pohonu.</translation></message>
<message><source>Type the servo's number.</source><translation>Zadejte číslo serva.</translation></message>
<message><source>UDP, %1</source><translation>UDP, %1</translation></message>
<message><source>Uncertain above %1 Hz</source><translation>Nejisté nad %1 Hz</translation></message>
<message><source>Uncouple</source><translation>Zrušit vazbu</translation></message>
<message><source>Uncouple servo %1 first.</source><translation>Nejprve zrušte vazbu serva %1.</translation></message>
<message><source>Undoing %1</source><translation>Vrácení %1</translation></message>
<message><source>Unknown code</source><translation>Neznámý kód</translation></message>
<message><source>Until the knife is clear of the product again.</source><translation>Než nůž opět opustí výrobek.</translation></message>
<message><source>Untitled cam</source><translation>Vačka bez názvu</translation></message>
<message><source>Up to %1 steps of at most %2 rpm or %3 rev, all within %4 rev of here, with peaks of about %5. Up to about %6 s.</source><translation>Až %1 skoků o nejvýše %2 rpm nebo %3 ot, vše do %4 ot odsud, se špičkami asi %5. Nejvýše asi %6 s.</translation></message>
<message><source>Usage: servodesk [FILE|DEVICE] [--demo] [--screenshot DIR] [--theme light|dark] [--language en|cs]

Commissions and tunes servo drives.

  FILE                a project, a parameter file, a capture or CSV file, a cam, or an EDS, DCF or ESI
  DEVICE              a drive to open in Observe, such as tga:/dev/ttyUSB0 or canopen:can0?node=3
  --demo              open the simulated drives and bus
  --screenshot DIR    save a PNG of every page and exit; needs no display
  --theme light|dark  use this theme for this run
  --language en|cs    use English or Czech for this run
  --help, --version</source><translation>Použití: servodesk [FILE|DEVICE] [--demo] [--screenshot DIR] [--theme light|dark] [--language en|cs]

Uvádí do provozu a ladí servozesilovače.

  FILE                projekt, soubor parametrů, záznam či soubor CSV, vačka nebo EDS, DCF či ESI
  DEVICE              pohon k otevření v režimu Sledování, např. tga:/dev/ttyUSB0 nebo canopen:can0?node=3
  --demo              otevřít simulované pohony a sběrnici
  --screenshot DIR    uložit PNG každé stránky a skončit; nevyžaduje displej
  --theme light|dark  použít pro toto spuštění daný motiv
  --language en|cs    použít pro toto spuštění angličtinu nebo češtinu
  --help, --version</translation></message>
<message><source>Use the drive's own recorder</source><translation>Použít vlastní zapisovač pohonu</translation></message>
<message><source>Use them</source><translation>Použít</translation></message>
<message><source>Use these addresses for %1?</source><translation>Použít tyto adresy pro %1?</translation></message>
<message><source>User code</source><translation>Uživ. kód</translation></message>
<message><source>Variables</source><translation>Proměnné</translation></message>
<message><source>Virtual bus</source><translation>Virtuální sběrnice</translation></message>
<message><source>Voltage enabled</source><translation>Napětí povoleno</translation></message>
<message><source>Wait for "fault", "NAME rises LEVEL", "NAME leaves LOW HIGH", "NAME.BIT sets" and the like; of several, for any one</source><translation>Čekat na "fault", "NAME rises LEVEL", "NAME leaves LOW HIGH", "NAME.BIT sets" apod.; je-li jich více, na kteroukoli</translation></message>
<message><source>Wait for all triggers</source><translation>Čekat na všechny spouště</translation></message>
<message><source>Wait for the master</source><translation>Čekat na master</translation></message>
<message><source>Warning</source><translation>Varování</translation></message>
<message><source>Warning %1%2: %3</source><translation>Varování %1%2: %3</translation></message>
<message><source>Warning: %1</source><translation>Varování: %1</translation></message>
<message><source>What came before that is in %1.</source><translation>Co přišlo předtím, je v %1.</translation></message>
<message><source>What was recorded is in %1.</source><translation>Zaznamenaná data jsou v %1.</translation></message>
<message><source>When the machine is safe, --release-held writes what was held back.</source><translation>Až bude stroj v bezpečném stavu, --release-held zapíše, co bylo zadrženo.</translation></message>
<message><source>Whether the motor is the same as before</source><translation>Zda je motor stejný jako dříve</translation></message>
<message><source>Which of several, from 1</source><translation>Který z několika, od 1</translation></message>
<message><source>Which of the file's cams, or of its QCL devices</source><translation>Která z vaček souboru, nebo které z jeho zařízení QCL</translation></message>
<message><source>Width</source><translation>Šířka</translation></message>
<message><source>Window</source><translation>Okno</translation></message>
<message><source>Wire guide</source><translation>Rozvaděč drátu</translation></message>
<message><source>With %1, the process data is too large: a slave's must fit one frame, and all %2 frames.</source><translation>Se zařízením %1 jsou procesní data příliš velká: data jednoho slave se musí vejít do jednoho rámce a všechna do %2 rámců.</translation></message>
<message><source>With X to the right and Y up.</source><translation>Při X doprava a Y nahoru.</translation></message>
<message><source>With so fine a resolution and so high a top speed, a QEM controller may overflow in codes 150 to 153.</source><translation>Při tak jemném rozlišení a tak vysoké maximální rychlosti může v řídicí jednotce QEM dojít u kódů 150 až 153 k přetečení.</translation></message>
<message><source>With the D-Modes and the torque scale from before May 2026</source><translation>S režimy D-Mode a měřítkem momentu z doby před květnem 2026</translation></message>
<message><source>With the hardware enable off, switch the drive's power off and on again.</source><translation>Při vypnutém hardwarovém povolení vypněte a znovu zapněte napájení pohonu.</translation></message>
<message><source>With the power off, press it by hand. This proves its wiring: check too that the drive is set to obey it. Skip it if there is none.</source><translation>Při vypnutém výkonu jej stiskněte rukou. Tím ověříte zapojení: zkontrolujte také, že je pohon nastaven, aby na něj reagoval. Pokud žádný není, přeskočte.</translation></message>
<message><source>With the power off, turn the motor by one turn the positive way.</source><translation>Při vypnutém výkonu otočte motorem o jednu otáčku v kladném směru.</translation></message>
<message><source>With this BitsPerRevol the ramp must be from %1 to %2 rev/s².</source><translation>S tímto BitsPerRevol musí být rampa od %1 do %2 ot/s².</translation></message>
<message><source>With torque on, this couples servo 1:</source><translation>Při zapnutém momentu se tímto naváže servo 1:</translation></message>
<message><source>Within %1 rev and %2 rpm. %3</source><translation>Do %1 ot a %2 rpm. %3</translation></message>
<message><source>Within all limits.</source><translation>Všechny meze jsou dodrženy.</translation></message>
<message><source>Without its sign</source><translation>Bez znaménka</translation></message>
<message><source>Wrapped into 0 to period</source><translation>Převedeno do rozsahu 0 až perioda</translation></message>
<message><source>Write a blank TGA address map to fill in</source><translation>Zapsat prázdnou mapu adres TGA k vyplnění</translation></message>
<message><source>Write a blank TGZ register list to fill in</source><translation>Zapsat prázdný seznam registrů TGZ k vyplnění</translation></message>
<message><source>Write a file's settings to a disabled drive</source><translation>Zapsat nastavení ze souboru do vypnutého pohonu</translation></message>
<message><source>Write the backup to the spare, store, restart and compare</source><translation>Zapsat zálohu do náhradního pohonu, uložit, restartovat a porovnat</translation></message>
<message><source>Write the rest, and go on</source><translation>Zapsat zbytek a pokračovat</translation></message>
<message><source>Write values in the order given, and read settings back</source><translation>Zapsat hodnoty v zadaném pořadí a nastavení zpětně přečíst</translation></message>
<message><source>Write what was held back, store and verify</source><translation>Zapsat, co bylo zadrženo, uložit a ověřit</translation></message>
<message><source>Writing the settings</source><translation>Zápis nastavení</translation></message>
<message><source>Written before that: %1.</source><translation>Předtím zapsáno: %1.</translation></message>
<message><source>X</source><translation>X</translation></message>
<message><source>X travel</source><translation>Dráha X</translation></message>
<message><source>Y</source><translation>Y</translation></message>
<message><source>Y travel</source><translation>Dráha Y</translation></message>
<message><source>Your changes since the last calm test were taken back: %1.</source><translation>Vaše změny od posledního klidného testu byly vráceny zpět: %1.</translation></message>
<message><source>Your confirmation</source><translation>Vaše potvrzení</translation></message>
<message><source>Your own</source><translation>Vaše vlastní</translation></message>
<message><source>Zero bytes are read as blanks.</source><translation>Nulové bajty se čtou jako mezery.</translation></message>
<message><source>a CSV file</source><translation>soubor CSV</translation></message>
<message><source>a PDO is too long</source><translation>PDO je příliš dlouhé</translation></message>
<message><source>a PDO is too short</source><translation>PDO je příliš krátké</translation></message>
<message><source>a SYNC has the wrong length</source><translation>SYNC má nesprávnou délku</translation></message>
<message><source>a block of samples is not valid</source><translation>blok vzorků není platný</translation></message>
<message><source>a cancelling cam</source><translation>vratná vačka</translation></message>
<message><source>a capture file holds at most %1 channels</source><translation>soubor záznamu pojme nejvýše %1 kanálů</translation></message>
<message><source>a change of EtherCAT state has failed</source><translation>změna stavu EtherCAT selhala</translation></message>
<message><source>a chunk ends within a sample</source><translation>blok končí uprostřed vzorku</translation></message>
<message><source>a heartbeat or life guard is missing</source><translation>chybí heartbeat nebo life guard</translation></message>
<message><source>a mains phase has failed</source><translation>výpadek fáze sítě</translation></message>
<message><source>a name</source><translation>název</translation></message>
<message><source>a name is needed, without ":", "=" or ",".</source><translation>je třeba název, bez „:“, „=“ a „,“.</translation></message>
<message><source>a name with a point takes a code and no address.</source><translation>název s tečkou má mít kód, nikoli adresu.</translation></message>
<message><source>a number or a register</source><translation>číslo nebo registr</translation></message>
<message><source>a parameter is wrong</source><translation>chybný parametr</translation></message>
<message><source>a parameter takes an address and no code.</source><translation>parametr má mít adresu, nikoli kód.</translation></message>
<message><source>a quote is opened, but not closed at the end of its cell.</source><translation>uvozovky jsou otevřeny, ale na konci buňky nejsou uzavřeny.</translation></message>
<message><source>a receive PDO is overdue</source><translation>přijímací PDO nepřišlo včas</translation></message>
<message><source>a register, wait, cycles or print</source><translation>registr, wait, cycles nebo print</translation></message>
<message><source>a scale is needed: the raw counts per %1.</source><translation>je třeba měřítko: počet surových jednotek na %1.</translation></message>
<message><source>a sector has no cell "%1".</source><translation>sektor nemá buňku „%1“.</translation></message>
<message><source>a step of speed</source><translation>skok rychlosti</translation></message>
<message><source>a sync manager has the wrong type</source><translation>sync manager má nesprávný typ</translation></message>
<message><source>a sync manager is set up wrongly</source><translation>sync manager je nastaven chybně</translation></message>
<message><source>a table has at most %1 rows.</source><translation>tabulka má nejvýše %1 řádků.</translation></message>
<message><source>a table has only the rows 1 to %1.</source><translation>tabulka má jen řádky 1 až %1.</translation></message>
<message><source>a time stamp is out of order or out of range</source><translation>časová značka je mimo pořadí nebo mimo rozsah</translation></message>
<message><source>a transmit PDO takes no gaps.</source><translation>vysílací PDO nesmí mít mezery.</translation></message>
<message><source>a value has no time.</source><translation>hodnota nemá čas.</translation></message>
<message><source>a where the condition holds, else b</source><translation>a, kde podmínka platí, jinak b</translation></message>
<message><source>aDriveError is %1.</source><translation>aDriveError je %1.</translation></message>
<message><source>abort %1 with %2</source><translation>přerušení %1 s kódem %2</translation></message>
<message><source>additional function</source><translation>přídavná funkce</translation></message>
<message><source>additional module</source><translation>přídavný modul</translation></message>
<message><source>ambient temperature</source><translation>teplota okolí</translation></message>
<message><source>an earlier line has that number too.</source><translation>stejné číslo má i některý předchozí řádek.</translation></message>
<message><source>an error in the AoE mailbox</source><translation>chyba ve schránce AoE</translation></message>
<message><source>an error in the CoE mailbox</source><translation>chyba ve schránce CoE</translation></message>
<message><source>an error in the EoE mailbox</source><translation>chyba ve schránce EoE</translation></message>
<message><source>an error in the FoE mailbox</source><translation>chyba ve schránce FoE</translation></message>
<message><source>an error in the SoE mailbox</source><translation>chyba ve schránce SoE</translation></message>
<message><source>an error in the vendor's own mailbox protocol</source><translation>chyba ve vlastním schránkovém protokolu výrobce</translation></message>
<message><source>an error that the device does not name</source><translation>chyba, kterou zařízení neupřesňuje</translation></message>
<message><source>an error that the slave does not name</source><translation>chyba, kterou slave neupřesňuje</translation></message>
<message><source>an incremental cam</source><translation>inkrementální vačka</translation></message>
<message><source>an operator or the end of the line</source><translation>operátor nebo konec řádku</translation></message>
<message><source>and %1 more</source><translation>a další (%1)</translation></message>
<message><source>another node sends with the same identifier</source><translation>jiný uzel vysílá se stejným identifikátorem</translation></message>
<message><source>as the vendor publishes it</source><translation>podle údajů výrobce</translation></message>
<message><source>at %1 s: %2</source><translation>v čase %1 s: %2</translation></message>
<message><source>axis %1, %2 rev out and back at %3 rpm</source><translation>osa %1, %2 ot tam a zpět při %3 rpm</translation></message>
<message><source>axis %1: %2</source><translation>osa %1: %2</translation></message>
<message><source>bad count</source><translation>chybný počet</translation></message>
<message><source>bad size</source><translation>chybná velikost</translation></message>
<message><source>becomes 0</source><translation>přejde na 0</translation></message>
<message><source>becomes 1</source><translation>přejde na 1</translation></message>
<message><source>between port %1 of %2 and %3</source><translation>mezi portem %1 zařízení %2 a zařízením %3</translation></message>
<message><source>between this computer and %1</source><translation>mezi tímto počítačem a zařízením %1</translation></message>
<message><source>bit %1</source><translation>bit %1</translation></message>
<message><source>bit 6</source><translation>bit 6</translation></message>
<message><source>block read</source><translation>blokové čtení</translation></message>
<message><source>block reads</source><translation>bloková čtení</translation></message>
<message><source>board information</source><translation>informace o desce</translation></message>
<message><source>brake chopper</source><translation>brzdný spínač</translation></message>
<message><source>brief board information</source><translation>stručné informace o desce</translation></message>
<message><source>busy</source><translation>zaneprázdněn</translation></message>
<message><source>by line %1</source><translation>podle řádku %1</translation></message>
<message><source>chained UDP reads</source><translation>řetězená čtení UDP</translation></message>
<message><source>changed</source><translation>změněno</translation></message>
<message><source>changes</source><translation>se změní</translation></message>
<message><source>codeQsa is %1, and must be 0 (go on), 1 (stop) or 2 (gearing).</source><translation>codeQsa je %1, ale musí být 0 (pokračovat), 1 (zastavit) nebo 2 (převod).</translation></message>
<message><source>communication</source><translation>komunikace</translation></message>
<message><source>communication module</source><translation>komunikační modul</translation></message>
<message><source>continuous overcurrent</source><translation>trvalý nadproud</translation></message>
<message><source>control</source><translation>řízení</translation></message>
<message><source>counts</source><translation>impulzů</translation></message>
<message><source>crosses</source><translation>protne</translation></message>
<message><source>current</source><translation>proud</translation></message>
<message><source>current inside the device</source><translation>proud uvnitř zařízení</translation></message>
<message><source>current on the motor side</source><translation>proud na straně motoru</translation></message>
<message><source>current on the supply side</source><translation>proud na straně napájení</translation></message>
<message><source>dB re 1 %1</source><translation>dB vůči 1 %1</translation></message>
<message><source>data storage</source><translation>datová paměť</translation></message>
<message><source>device hardware</source><translation>hardware zařízení</translation></message>
<message><source>device profile</source><translation>profil zařízení</translation></message>
<message><source>device software</source><translation>software zařízení</translation></message>
<message><source>device temperature</source><translation>teplota zařízení</translation></message>
<message><source>discarded: noise or a late reply</source><translation>zahozeno: šum nebo opožděná odpověď</translation></message>
<message><source>documented</source><translation>dokumentováno</translation></message>
<message><source>done</source><translation>hotovo</translation></message>
<message><source>drive temperature</source><translation>teplota pohonu</translation></message>
<message><source>drive units</source><translation>jednotek pohonu</translation></message>
<message><source>e to the power of x</source><translation>e na x</translation></message>
<message><source>earlier: %1</source><translation>dříve: %1</translation></message>
<message><source>enter pre-operational</source><translation>přejít do pre-operational</translation></message>
<message><source>enters</source><translation>vstoupí do</translation></message>
<message><source>every %1 SYNCs</source><translation>jednou za %1 SYNC</translation></message>
<message><source>every %1 ms</source><translation>každých %1 ms</translation></message>
<message><source>every cycle</source><translation>každý cyklus</translation></message>
<message><source>external error</source><translation>vnější chyba</translation></message>
<message><source>falls through</source><translation>klesne přes</translation></message>
<message><source>faults</source><translation>přejde do poruchy</translation></message>
<message><source>firmware</source><translation>firmware</translation></message>
<message><source>firmware, to get back in step</source><translation>firmware, pro obnovení synchronizace</translation></message>
<message><source>first lap, and onwards</source><translation>první oběh a dále</translation></message>
<message><source>following error</source><translation>polohová odchylka</translation></message>
<message><source>for %1 s</source><translation>po dobu %1 s</translation></message>
<message><source>for ever</source><translation>stále</translation></message>
<message><source>free run needs sync managers with three buffers</source><translation>volný běh vyžaduje sync managery se třemi buffery</translation></message>
<message><source>from the drive</source><translation>z pohonu</translation></message>
<message><source>from the start</source><translation>od začátku</translation></message>
<message><source>from your file</source><translation>z vašeho souboru</translation></message>
<message><source>gain margin %1 dB</source><translation>amplitudová bezpečnost %1 dB</translation></message>
<message><source>gcode takes an interpolator, 0 to 2, and a file, as in: gcode 0 part.nc</source><translation>gcode vyžaduje interpolátor (0 až 2) a soubor, např.: gcode 0 part.nc</translation></message>
<message><source>general</source><translation>obecná</translation></message>
<message><source>general error</source><translation>obecná chyba</translation></message>
<message><source>hardware outside the slave is not ready</source><translation>hardware vně slave není připraven</translation></message>
<message><source>identify</source><translation>identifikace</translation></message>
<message><source>ignored: late, or not for us</source><translation>ignorováno: opožděné, nebo není pro nás</translation></message>
<message><source>in the column "%1", %2</source><translation>ve sloupci „%1“: %2</translation></message>
<message><source>incremental encoder 1</source><translation>inkrementální snímač 1</translation></message>
<message><source>inferred</source><translation>odvozeno</translation></message>
<message><source>input stage</source><translation>vstupní stupeň</translation></message>
<message><source>internal low-voltage supply</source><translation>vnitřní nízkonapěťové napájení</translation></message>
<message><source>internal software</source><translation>vnitřní software</translation></message>
<message><source>internal supply</source><translation>vnitřní napájení</translation></message>
<message><source>is 0</source><translation>je 0</translation></message>
<message><source>is 1</source><translation>je 1</translation></message>
<message><source>is above</source><translation>je nad</translation></message>
<message><source>is below</source><translation>je pod</translation></message>
<message><source>is inside</source><translation>je uvnitř</translation></message>
<message><source>is outside</source><translation>je mimo</translation></message>
<message><source>it came twice, or late</source><translation>přišla dvakrát, nebo pozdě</translation></message>
<message><source>it can only be written</source><translation>lze jen zapisovat</translation></message>
<message><source>it did not connect within %1 s</source><translation>nepřipojil se do %1 s</translation></message>
<message><source>it does not begin with a description</source><translation>nezačíná popisem</translation></message>
<message><source>it ends beyond 0xFFFF.</source><translation>končí až za 0xFFFF.</translation></message>
<message><source>it has %1 entries, and the drive takes %2.</source><translation>počet jeho položek je %1 a pohon připouští %2.</translation></message>
<message><source>it has no index</source><translation>nemá index</translation></message>
<message><source>it has samples of a channel that it does not list</source><translation>obsahuje vzorky kanálu, který neuvádí</translation></message>
<message><source>it holds the wrong kind of value.</source><translation>obsahuje hodnotu nesprávného typu.</translation></message>
<message><source>it is a device, not a file</source><translation>je to zařízení, nikoli soubor</translation></message>
<message><source>it is a folder</source><translation>je to složka</translation></message>
<message><source>it is a pipe, and nothing came through it for %1 s</source><translation>je to roura a po dobu %1 s z ní nic nepřišlo</translation></message>
<message><source>it is larger than the limit of %1</source><translation>překračuje mez velikosti %1</translation></message>
<message><source>it is late, corrupt or from another drive</source><translation>je opožděná, poškozená nebo od jiného pohonu</translation></message>
<message><source>it is not a serial port</source><translation>není to sériový port</translation></message>
<message><source>it is read-only, or the value is out of range</source><translation>je jen ke čtení, nebo je hodnota mimo rozsah</translation></message>
<message><source>it is switched on but has no entries.</source><translation>je zapnuto, ale nemá žádné položky.</translation></message>
<message><source>it is too large.</source><translation>hodnota je příliš velká.</translation></message>
<message><source>it is too short</source><translation>je příliš krátký</translation></message>
<message><source>it must be a whole number from 0 up.</source><translation>hodnota musí být celé číslo od 0 výše.</translation></message>
<message><source>it must be above zero.</source><translation>hodnota musí být větší než nula.</translation></message>
<message><source>it must be from 0 to %1: %2.</source><translation>hodnota musí být od 0 do %1: %2.</translation></message>
<message><source>it must not be negative.</source><translation>hodnota nesmí být záporná.</translation></message>
<message><source>it overlaps %1 at %2.</source><translation>překrývá se s %1 na %2.</translation></message>
<message><source>it was changed before its turn came</source><translation>změnilo se dříve, než přišlo na řadu</translation></message>
<message><source>its %1 bits are no whole number of bytes.</source><translation>jeho počet bitů (%1) netvoří celý počet bajtů.</translation></message>
<message><source>its %1 bits do not fit the 64 of a CAN frame.</source><translation>jeho %1 bitů se nevejde do 64 bitů rámce CAN.</translation></message>
<message><source>its WritePosition</source><translation>jeho WritePosition</translation></message>
<message><source>its address is unknown</source><translation>adresa není známa</translation></message>
<message><source>its channel is invalid</source><translation>jeho kanál je neplatný</translation></message>
<message><source>its default is unknown</source><translation>výchozí hodnota není známa</translation></message>
<message><source>its folder does not exist</source><translation>jeho složka neexistuje</translation></message>
<message><source>its header is malformed</source><translation>jeho hlavička je chybná</translation></message>
<message><source>its length is wrong</source><translation>jeho délka je nesprávná</translation></message>
<message><source>its mapping is fixed.</source><translation>jeho mapování je pevné.</translation></message>
<message><source>its origin is out of range</source><translation>jeho počátek je mimo rozsah</translation></message>
<message><source>its origin or its list of channels is not valid</source><translation>jeho počátek nebo seznam kanálů není platný</translation></message>
<message><source>its turn had not come</source><translation>nepřišlo na řadu</translation></message>
<message><source>jerk</source><translation>ryv</translation></message>
<message><source>leaves</source><translation>opustí</translation></message>
<message><source>line %1 has this name already.</source><translation>tento název již má řádek %1.</translation></message>
<message><source>line %1, %2: %3</source><translation>řádek %1, %2: %3</translation></message>
<message><source>mains overvoltage</source><translation>přepětí sítě</translation></message>
<message><source>mains undervoltage</source><translation>podpětí sítě</translation></message>
<message><source>mains voltage</source><translation>síťové napětí</translation></message>
<message><source>missing</source><translation>chybí</translation></message>
<message><source>mode %1</source><translation>režim %1</translation></message>
<message><source>model and firmware</source><translation>model a firmware</translation></message>
<message><source>monitoring</source><translation>dohled</translation></message>
<message><source>monitoring request</source><translation>monitorovací požadavek</translation></message>
<message><source>motor</source><translation>motor</translation></message>
<message><source>motor or commutation</source><translation>motor nebo komutace</translation></message>
<message><source>must be above 0</source><translation>musí být větší než 0</translation></message>
<message><source>must be above 0 and at most %1</source><translation>musí být větší než 0 a nejvýše %1</translation></message>
<message><source>must be from %1 to %2</source><translation>musí být od %1 do %2</translation></message>
<message><source>negative</source><translation>záporný</translation></message>
<message><source>new</source><translation>nové</translation></message>
<message><source>no SYNC signal has come</source><translation>nepřišel žádný signál SYNC</translation></message>
<message><source>no error</source><translation>bez chyby</translation></message>
<message><source>no mode</source><translation>žádný režim</translation></message>
<message><source>node %1: %2</source><translation>uzel %1: %2</translation></message>
<message><source>node %1: boot-up</source><translation>uzel %1: boot-up</translation></message>
<message><source>node %1: emergency %2</source><translation>uzel %1: emergency %2</translation></message>
<message><source>node %1: heartbeat, %2</source><translation>uzel %1: heartbeat, %2</translation></message>
<message><source>noise, but no frame</source><translation>šum, ale žádný rámec</translation></message>
<message><source>none</source><translation>žádné</translation></message>
<message><source>none, so damage would go unseen</source><translation>žádný, poškození by se tedy nezjistilo</translation></message>
<message><source>not checked</source><translation>bez kontroly</translation></message>
<message><source>not reached</source><translation>nedosaženo</translation></message>
<message><source>not read: %1</source><translation>nepřečteno: %1</translation></message>
<message><source>not set up</source><translation>nenastaveno</translation></message>
<message><source>off</source><translation>vypnuto</translation></message>
<message><source>on SYNC after a change</source><translation>při SYNC po změně</translation></message>
<message><source>on change</source><translation>při změně</translation></message>
<message><source>on change, and every %1 ms</source><translation>při změně a každých %1 ms</translation></message>
<message><source>on every SYNC</source><translation>při každém SYNC</translation></message>
<message><source>on request</source><translation>na vyžádání</translation></message>
<message><source>open</source><translation>otevřeno</translation></message>
<message><source>open at %1 b/s</source><translation>otevřeno s %1 b/s</translation></message>
<message><source>other scales have a decimal comma, so the point in "%1" may separate thousands. Use one mark throughout.</source><translation>ostatní měřítka mají desetinnou čárku, tečka v „%1“ tedy může oddělovat tisíce. Používejte všude stejný znak.</translation></message>
<message><source>other services</source><translation>jiné služby</translation></message>
<message><source>out of range</source><translation>mimo rozsah</translation></message>
<message><source>output voltage</source><translation>výstupní napětí</translation></message>
<message><source>parameter set</source><translation>sada parametrů</translation></message>
<message><source>parameters have been lost</source><translation>došlo ke ztrátě parametrů</translation></message>
<message><source>peak acceleration</source><translation>špičkové zrychlení</translation></message>
<message><source>phase margin %1°</source><translation>fázová bezpečnost %1°</translation></message>
<message><source>plus steps</source><translation>plus skoky</translation></message>
<message><source>position control</source><translation>regulace polohy</translation></message>
<message><source>position sensor</source><translation>snímač polohy</translation></message>
<message><source>positioning</source><translation>polohování</translation></message>
<message><source>positive</source><translation>kladný</translation></message>
<message><source>power stage</source><translation>výkonový stupeň</translation></message>
<message><source>product %1, revision %2: %3 (%4 objects)</source><translation>výrobek %1, revize %2: %3 (objektů: %4)</translation></message>
<message><source>protection of the brake chopper</source><translation>ochrana brzdného spínače</translation></message>
<message><source>protocol</source><translation>protokol</translation></message>
<message><source>put a space after each comma, so that none is taken for a decimal comma.</source><translation>za každou čárku vložte mezeru, aby se žádná nepovažovala za desetinnou.</translation></message>
<message><source>ramp</source><translation>rampa</translation></message>
<message><source>read %1</source><translation>čtení %1</translation></message>
<message><source>read %1 %2 (%3)</source><translation>čtení %1 %2 (%3)</translation></message>
<message><source>read dword %1</source><translation>čtení dvojslova %1</translation></message>
<message><source>read messages %1</source><translation>čtení zpráv %1</translation></message>
<message><source>read scope words %1</source><translation>čtení slov osciloskopu %1</translation></message>
<message><source>read word %1</source><translation>čtení slova %1</translation></message>
<message><source>read-only</source><translation>jen ke čtení</translation></message>
<message><source>recorder buffer</source><translation>paměť zapisovače</translation></message>
<message><source>recorder done</source><translation>zapisovač skončil</translation></message>
<message><source>recorder running</source><translation>zapisovač běží</translation></message>
<message><source>recorder set-up</source><translation>nastavení zapisovače</translation></message>
<message><source>recorder start</source><translation>start zapisovače</translation></message>
<message><source>recorder state</source><translation>stav zapisovače</translation></message>
<message><source>recorder trigger</source><translation>spoušť zapisovače</translation></message>
<message><source>reference</source><translation>referenční</translation></message>
<message><source>reference limit</source><translation>mez žádané hodnoty</translation></message>
<message><source>reset communication</source><translation>reset komunikace</translation></message>
<message><source>reset node</source><translation>reset uzlu</translation></message>
<message><source>resolver 1</source><translation>resolver 1</translation></message>
<message><source>ringing or overshoot</source><translation>zakmitávání nebo překmit</translation></message>
<message><source>rises through</source><translation>stoupne přes</translation></message>
<message><source>rms acceleration</source><translation>efektivní zrychlení</translation></message>
<message><source>sample time</source><translation>perioda vzorkování</translation></message>
<message><source>samples are missing or repeated</source><translation>vzorky chybějí nebo se opakují</translation></message>
<message><source>scope read</source><translation>čtení osciloskopu</translation></message>
<message><source>scope reads</source><translation>osciloskopická čtení</translation></message>
<message><source>scope set-up</source><translation>nastavení osciloskopu</translation></message>
<message><source>see the device's manual</source><translation>viz příručku zařízení</translation></message>
<message><source>segment</source><translation>segment</translation></message>
<message><source>sensor</source><translation>snímač</translation></message>
<message><source>short circuit or earth leakage</source><translation>zkrat nebo zemní svod</translation></message>
<message><source>simulator only</source><translation>jen simulátor</translation></message>
<message><source>single reads</source><translation>jednotlivá čtení</translation></message>
<message><source>slave %1</source><translation>slave %1</translation></message>
<message><source>slave %1 (%2)</source><translation>slave %1 (%2)</translation></message>
<message><source>something follows its end</source><translation>za jeho koncem něco následuje</translation></message>
<message><source>something of that name is already there</source><translation>něco s tímto názvem již existuje</translation></message>
<message><source>something that it needs is not available</source><translation>potřebný prostředek není k dispozici</translation></message>
<message><source>speed</source><translation>rychlost</translation></message>
<message><source>speed control</source><translation>regulace rychlosti</translation></message>
<message><source>stability</source><translation>stabilita</translation></message>
<message><source>start</source><translation>spustit</translation></message>
<message><source>status %1, position %2, inputs %3, outputs %4</source><translation>stav %1, poloha %2, vstupy %3, výstupy %4</translation></message>
<message><source>status %1, whose meaning is not published</source><translation>stav %1, jehož význam není zveřejněn</translation></message>
<message><source>stop</source><translation>zastavit</translation></message>
<message><source>stray bytes followed the reply</source><translation>za odpovědí následovaly nadbytečné bajty</translation></message>
<message><source>subindex 0 must be 0 before an entry is written</source><translation>před zápisem položky musí být subindex 0 roven 0</translation></message>
<message><source>synchronisation</source><translation>synchronizace</translation></message>
<message><source>temperature</source><translation>teplota</translation></message>
<message><source>that change of state is not allowed</source><translation>tato změna stavu není dovolena</translation></message>
<message><source>the %1 "%2" is not known, and was left out.</source><translation>údaj %1 „%2“ není znám a byl vynechán.</translation></message>
<message><source>the %1 was left out: %2</source><translation>údaj %1 byl vynechán: %2</translation></message>
<message><source>the CAN controller has recovered from bus-off</source><translation>řadič CAN se zotavil ze stavu bus-off</translation></message>
<message><source>the CAN controller is error-passive</source><translation>řadič CAN je ve stavu error-passive</translation></message>
<message><source>the COB-ID %1 does not fit 11 bits.</source><translation>COB-ID %1 se nevejde do 11 bitů.</translation></message>
<message><source>the COB-ID %1 is also that of %2.</source><translation>COB-ID %1 má také %2.</translation></message>
<message><source>the COB-ID %1 is by default one of node %2.</source><translation>COB-ID %1 ve výchozím stavu patří uzlu %2.</translation></message>
<message><source>the COB-ID %1 is reserved for %2.</source><translation>COB-ID %1 je vyhrazeno pro %2.</translation></message>
<message><source>the EEPROM does not suit the firmware</source><translation>EEPROM neodpovídá firmwaru</translation></message>
<message><source>the SYNC cycle time is invalid</source><translation>doba cyklu SYNC je neplatná</translation></message>
<message><source>the SYNC signal has stopped</source><translation>signál SYNC ustal</translation></message>
<message><source>the address "%1" may be hex or decimal. Write it with 0x, as in 0x01A6.</source><translation>adresa „%1“ může být šestnáctková i desítková. Zapište ji s 0x, například 0x01A6.</translation></message>
<message><source>the band that was measured</source><translation>změřené pásmo</translation></message>
<message><source>the block size is wrong</source><translation>nesprávná velikost bloku</translation></message>
<message><source>the capture does not go on from what was written</source><translation>záznam nenavazuje na to, co bylo zapsáno</translation></message>
<message><source>the checksum is wrong</source><translation>nesprávný kontrolní součet</translation></message>
<message><source>the clutch closes in %1 cycles</source><translation>spojka sepne za %1 cyklů</translation></message>
<message><source>the code is a bit's number, from %1 to %2.</source><translation>kód je číslo bitu, od %1 do %2.</translation></message>
<message><source>the code must be from %1 to %2.</source><translation>kód musí být od %1 do %2.</translation></message>
<message><source>the command is not known</source><translation>povel není znám</translation></message>
<message><source>the command is unknown</source><translation>povel není znám</translation></message>
<message><source>the connection was closed</source><translation>spojení bylo ukončeno</translation></message>
<message><source>the current passed %1</source><translation>proud překročil %1</translation></message>
<message><source>the cycle time is too short for the slave</source><translation>doba cyklu je pro slave příliš krátká</translation></message>
<message><source>the cycle time of SYNC0 is invalid</source><translation>doba cyklu SYNC0 je neplatná</translation></message>
<message><source>the cycle time of SYNC1 is invalid</source><translation>doba cyklu SYNC1 je neplatná</translation></message>
<message><source>the data is too long for the object</source><translation>data jsou pro objekt příliš dlouhá</translation></message>
<message><source>the data is too short for the object</source><translation>data jsou pro objekt příliš krátká</translation></message>
<message><source>the device cannot take or store the data</source><translation>zařízení nemůže data přijmout nebo uložit</translation></message>
<message><source>the device has no object dictionary</source><translation>zařízení nemá slovník objektů</translation></message>
<message><source>the device is out of memory</source><translation>zařízení nemá dostatek paměti</translation></message>
<message><source>the device is too hot</source><translation>zařízení je přehřáté</translation></message>
<message><source>the device is under local control</source><translation>zařízení je pod místním řízením</translation></message>
<message><source>the device's hardware has failed</source><translation>hardware zařízení selhal</translation></message>
<message><source>the device's own set-up is invalid</source><translation>vlastní nastavení zařízení je neplatné</translation></message>
<message><source>the device's present state does not allow it</source><translation>současný stav zařízení to nedovoluje</translation></message>
<message><source>the disk is full</source><translation>disk je plný</translation></message>
<message><source>the distributed clock's SYNC is set up wrongly</source><translation>SYNC distribuovaných hodin je nastaven chybně</translation></message>
<message><source>the distributed clock's latch is set up wrongly</source><translation>latch distribuovaných hodin je nastaven chybně</translation></message>
<message><source>the drive did not answer</source><translation>pohon neodpověděl</translation></message>
<message><source>the drive or its motor is too hot</source><translation>pohon nebo jeho motor je přehřátý</translation></message>
<message><source>the drive's current limit</source><translation>proudová mez pohonu</translation></message>
<message><source>the drive's recorder</source><translation>zapisovač pohonu</translation></message>
<message><source>the error is gone</source><translation>chyba pominula</translation></message>
<message><source>the event time must be from 0 to 65535 ms.</source><translation>časovač události musí být od 0 do 65535 ms.</translation></message>
<message><source>the file has reached the largest size allowed</source><translation>soubor dosáhl největší povolené velikosti</translation></message>
<message><source>the file name is empty</source><translation>název souboru je prázdný</translation></message>
<message><source>the firmware reports a data error</source><translation>firmware hlásí chybu dat</translation></message>
<message><source>the firmware update has failed</source><translation>aktualizace firmwaru selhala</translation></message>
<message><source>the firmware word keeps changing</source><translation>slovo firmwaru se stále mění</translation></message>
<message><source>the flight recorder</source><translation>zapisovač poruch</translation></message>
<message><source>the following error passed %1 rev</source><translation>polohová odchylka překročila %1 ot</translation></message>
<message><source>the frame is cut short</source><translation>rámec je zkrácený</translation></message>
<message><source>the gain margin</source><translation>amplitudová bezpečnost</translation></message>
<message><source>the group and number give %1, but the index is %2.</source><translation>skupina a číslo dávají %1, ale index je %2.</translation></message>
<message><source>the header has %1 columns, and too many rows lack most of them.</source><translation>počet sloupců záhlaví je %1 a příliš mnoha řádkům většina z nich chybí.</translation></message>
<message><source>the header has the column "%1" twice.</source><translation>záhlaví obsahuje sloupec „%1“ dvakrát.</translation></message>
<message><source>the header lacks these columns: %1.</source><translation>v záhlaví chybějí tyto sloupce: %1.</translation></message>
<message><source>the header needs the columns "group" and "number", or "index".</source><translation>záhlaví musí mít sloupce „group“ a „number“, nebo „index“.</translation></message>
<message><source>the history was not read: %1</source><translation>historie nebyla přečtena: %1</translation></message>
<message><source>the inhibit time must be from 0 to 6553.5 ms.</source><translation>doba blokování musí být od 0 do 6553.5 ms.</translation></message>
<message><source>the inputs are set up wrongly</source><translation>vstupy jsou nastaveny chybně</translation></message>
<message><source>the kind "%1" is neither live nor setting.</source><translation>druh „%1“ není live ani setting.</translation></message>
<message><source>the licence is invalid</source><translation>licence je neplatná</translation></message>
<message><source>the link's speed</source><translation>rychlost spojení</translation></message>
<message><source>the lock file %1 cannot be made</source><translation>nelze vytvořit soubor zámku %1</translation></message>
<message><source>the mailbox is set up wrongly</source><translation>schránka je nastavena chybně</translation></message>
<message><source>the mailbox is set up wrongly for bootstrap</source><translation>schránka je pro bootstrap nastavena chybně</translation></message>
<message><source>the maker's own</source><translation>podle výrobce</translation></message>
<message><source>the maker's own error</source><translation>vlastní chyba výrobce</translation></message>
<message><source>the maker's own settings are unknown without the drive's EDS or ESI file</source><translation>vlastní nastavení výrobce nejsou bez souboru EDS nebo ESI pohonu známa</translation></message>
<message><source>the mapped objects would not fit the PDO</source><translation>mapované objekty by se do PDO nevešly</translation></message>
<message><source>the mapping of the inputs is invalid</source><translation>mapování vstupů je neplatné</translation></message>
<message><source>the mapping of the outputs is invalid</source><translation>mapování výstupů je neplatné</translation></message>
<message><source>the master</source><translation>master</translation></message>
<message><source>the maximum would be below the minimum</source><translation>maximum by bylo menší než minimum</translation></message>
<message><source>the minimum is above the maximum, so both were left out.</source><translation>minimum je větší než maximum, obojí bylo proto vynecháno.</translation></message>
<message><source>the modules configured differ from those found</source><translation>nakonfigurované moduly se liší od nalezených</translation></message>
<message><source>the modules found differ from those configured</source><translation>nalezené moduly se liší od nakonfigurovaných</translation></message>
<message><source>the motor is blocked</source><translation>motor je zablokován</translation></message>
<message><source>the number of steps</source><translation>počet skoků</translation></message>
<message><source>the object cannot be mapped to a PDO</source><translation>objekt nelze mapovat do PDO</translation></message>
<message><source>the object does not allow complete access</source><translation>objekt nedovoluje úplný přístup</translation></message>
<message><source>the object does not allow this access</source><translation>objekt tento přístup nedovoluje</translation></message>
<message><source>the object has another length</source><translation>objekt má jinou délku</translation></message>
<message><source>the object is longer than the mailbox</source><translation>objekt je delší než schránka</translation></message>
<message><source>the object is mapped to a PDO, which writes it</source><translation>objekt je mapován do PDO, které jej zapisuje</translation></message>
<message><source>the object is read-only</source><translation>objekt je jen ke čtení</translation></message>
<message><source>the object is write-only</source><translation>objekt je jen pro zápis</translation></message>
<message><source>the outputs are set up wrongly</source><translation>výstupy jsou nastaveny chybně</translation></message>
<message><source>the phase margin</source><translation>fázová bezpečnost</translation></message>
<message><source>the process data is out of step with the clock</source><translation>procesní data nejsou synchronní s hodinami</translation></message>
<message><source>the protocol's header is invalid</source><translation>hlavička protokolu je neplatná</translation></message>
<message><source>the register's range</source><translation>rozsah registru</translation></message>
<message><source>the reply would be too big</source><translation>odpověď by byla příliš velká</translation></message>
<message><source>the request arrived with a wrong checksum</source><translation>požadavek přišel s chybným kontrolním součtem</translation></message>
<message><source>the request is too long</source><translation>požadavek je příliš dlouhý</translation></message>
<message><source>the revision is invalid</source><translation>revize je neplatná</translation></message>
<message><source>the row has %1 cells, but the header has %2.</source><translation>počet buněk řádku je %1, ale záhlaví jich má %2.</translation></message>
<message><source>the row has %1 cells, but the header has %2. Is there a decimal comma in it?</source><translation>počet buněk řádku je %1, ale záhlaví jich má %2. Není v něm desetinná čárka?</translation></message>
<message><source>the row has a number but no group.</source><translation>řádek má číslo, ale nemá skupinu.</translation></message>
<message><source>the row has an address but no name.</source><translation>řádek má adresu, ale nemá název.</translation></message>
<message><source>the row has more than %1 cells.</source><translation>počet buněk v řádku překračuje %1.</translation></message>
<message><source>the row has no time.</source><translation>řádek nemá čas.</translation></message>
<message><source>the scale %1 is not between 1e-9 and 1e12.</source><translation>měřítko %1 není mezi 1e-9 a 1e12.</translation></message>
<message><source>the sensitivity peak</source><translation>špička citlivosti</translation></message>
<message><source>the sequence number is wrong</source><translation>nesprávné pořadové číslo</translation></message>
<message><source>the settings contradict each other</source><translation>nastavení si odporují</translation></message>
<message><source>the shaft neared the end of its travel window</source><translation>se hřídel přiblížila ke konci rozsahu pojezdu</translation></message>
<message><source>the slave cannot lock on to the clock</source><translation>slave se nedokáže zavěsit na hodiny</translation></message>
<message><source>the slave cannot read its EEPROM</source><translation>slave nemůže přečíst svou EEPROM</translation></message>
<message><source>the slave cannot run freely; it needs distributed clocks</source><translation>slave nemůže běžet volně; vyžaduje distribuované hodiny</translation></message>
<message><source>the slave does not have this kind of synchronisation</source><translation>slave tento druh synchronizace nemá</translation></message>
<message><source>the slave does not have this protocol</source><translation>slave tento protokol nemá</translation></message>
<message><source>the slave does not have this service</source><translation>slave tuto službu nemá</translation></message>
<message><source>the slave has lost step between process data and SYNC</source><translation>slave ztratil synchronizaci mezi procesními daty a SYNC</translation></message>
<message><source>the slave has no access to its EEPROM</source><translation>slave nemá přístup ke své EEPROM</translation></message>
<message><source>the slave has no bootstrap state</source><translation>slave nemá stav bootstrap</translation></message>
<message><source>the slave has no valid firmware</source><translation>slave nemá platný firmware</translation></message>
<message><source>the slave has restarted by itself</source><translation>slave se sám restartoval</translation></message>
<message><source>the slave is out of memory</source><translation>slave nemá dostatek paměti</translation></message>
<message><source>the slave is still busy with another</source><translation>slave ještě zpracovává jiný</translation></message>
<message><source>the slave must be switched off and on</source><translation>je nutné vypnout a zapnout napájení slave</translation></message>
<message><source>the slave needs INIT first</source><translation>slave vyžaduje nejprve INIT</translation></message>
<message><source>the slave needs PRE-OP first</source><translation>slave vyžaduje nejprve PRE-OP</translation></message>
<message><source>the slave needs SAFE-OP first</source><translation>slave vyžaduje nejprve SAFE-OP</translation></message>
<message><source>the slave's application has become available</source><translation>aplikace slave je nyní dostupná</translation></message>
<message><source>the slave's identification value has changed</source><translation>identifikační hodnota slave se změnila</translation></message>
<message><source>the speed loop's bandwidth</source><translation>šířka pásma rychlostní smyčky</translation></message>
<message><source>the speed passed %1 rpm</source><translation>otáčky překročily %1 rpm</translation></message>
<message><source>the state asked for is unknown</source><translation>požadovaný stav není znám</translation></message>
<message><source>the supply voltage is too high</source><translation>napájecí napětí je příliš vysoké</translation></message>
<message><source>the supply voltage is too low</source><translation>napájecí napětí je příliš nízké</translation></message>
<message><source>the surroundings are too hot</source><translation>příliš vysoká teplota okolí</translation></message>
<message><source>the temperature is too high</source><translation>teplota je příliš vysoká</translation></message>
<message><source>the temperature is too low</source><translation>teplota je příliš nízká</translation></message>
<message><source>the test current</source><translation>zkušební proud</translation></message>
<message><source>the time %1 is too large. Name its unit in the header, as in "time [ms]".</source><translation>čas %1 je příliš velký. Uveďte v záhlaví jeho jednotku, například „time [ms]“.</translation></message>
<message><source>the toggle bit did not alternate</source><translation>přepínací bit se nezměnil</translation></message>
<message><source>the transfer has timed out</source><translation>vypršel časový limit přenosu</translation></message>
<message><source>the type "%1" is none of i16, u16, i32 and u32.</source><translation>typ „%1“ není i16, u16, i32 ani u32.</translation></message>
<message><source>the value conflicts with another parameter</source><translation>hodnota je v rozporu s jiným parametrem</translation></message>
<message><source>the value conflicts with something inside the device</source><translation>hodnota je v rozporu s něčím uvnitř zařízení</translation></message>
<message><source>the value is out of range</source><translation>hodnota je mimo rozsah</translation></message>
<message><source>the value is too high</source><translation>hodnota je příliš vysoká</translation></message>
<message><source>the value is too low</source><translation>hodnota je příliš nízká</translation></message>
<message><source>the watchdog is set up wrongly</source><translation>watchdog je nastaven chybně</translation></message>
<message><source>the watchdog of the process data has expired</source><translation>vypršel watchdog procesních dat</translation></message>
<message><source>the watchdog of the slave's background task has expired</source><translation>vypršel watchdog úlohy slave na pozadí</translation></message>
<message><source>there are no valid inputs</source><translation>nejsou žádné platné vstupy</translation></message>
<message><source>there are no valid inputs and outputs</source><translation>nejsou žádné platné vstupy a výstupy</translation></message>
<message><source>there are no valid outputs</source><translation>nejsou žádné platné výstupy</translation></message>
<message><source>there is no data</source><translation>nejsou žádná data</translation></message>
<message><source>there is no law "%1".</source><translation>zákon „%1“ neexistuje.</translation></message>
<message><source>there is no such code. The address map page lists them all.</source><translation>takový kód neexistuje. Všechny uvádí stránka mapy adres.</translation></message>
<message><source>there is no such object</source><translation>takový objekt neexistuje</translation></message>
<message><source>there is no such subindex</source><translation>takový subindex neexistuje</translation></message>
<message><source>there is no transmission type %1 for it.</source><translation>typ přenosu %1 pro ně neexistuje.</translation></message>
<message><source>there may be at most %1.</source><translation>nejvyšší povolený počet je %1.</translation></message>
<message><source>third party</source><translation>třetí strana</translation></message>
<message><source>this firmware has no such register</source><translation>tento firmware takový registr nemá</translation></message>
<message><source>this is not of the form %1:codeG1 = 132.</source><translation>toto nemá tvar %1:codeG1 = 132.</translation></message>
<message><source>this parameter holds codes, and has no scale.</source><translation>tento parametr obsahuje kódy a nemá měřítko.</translation></message>
<message><source>too many SYNC signals came without process data</source><translation>přišlo příliš mnoho signálů SYNC bez procesních dat</translation></message>
<message><source>too much torque</source><translation>příliš velký moment</translation></message>
<message><source>torque</source><translation>moment</translation></message>
<message><source>torque control</source><translation>regulace momentu</translation></message>
<message><source>travel limit</source><translation>mez dráhy</translation></message>
<message><source>unknown</source><translation>neznámé</translation></message>
<message><source>unknown code %1</source><translation>neznámý kód %1</translation></message>
<message><source>unknown command</source><translation>neznámý povel</translation></message>
<message><source>unknown status %1</source><translation>neznámý stav %1</translation></message>
<message><source>unstable</source><translation>nestabilní</translation></message>
<message><source>until it is ended</source><translation>až do ukončení</translation></message>
<message><source>user software</source><translation>uživatelský software</translation></message>
<message><source>virtual (64 ideal axes, the default) or ethercat:PORT</source><translation>virtual (64 ideálních os, výchozí) nebo ethercat:PORT</translation></message>
<message><source>voltage</source><translation>napětí</translation></message>
<message><source>wait takes a condition. To let time pass, use cycles.</source><translation>wait vyžaduje podmínku. Pro časovou prodlevu použijte cycles.</translation></message>
<message><source>write %1 %2 = %3</source><translation>zápis %1 %2 = %3</translation></message>
<message><source>write %1 = %2</source><translation>zápis %1 = %2</translation></message>
<message><source>write %1: %2</source><translation>zápis %1: %2</translation></message>
<message><source>write dword %1 = %2</source><translation>zápis dvojslova %1 = %2</translation></message>
<message><source>write word %1 = %2</source><translation>zápis slova %1 = %2</translation></message>
<message><source>wrong checksum</source><translation>chybný kontrolní součet</translation></message>
</context>
</TS>
