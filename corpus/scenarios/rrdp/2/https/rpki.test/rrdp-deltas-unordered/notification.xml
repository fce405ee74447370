<notification xmlns="http://www.ripe.net/rpki/rrdp" version="1" session_id="97814730-f2f1-4c19-adb7-40d3f2cbe9de" serial="4">
<snapshot uri="https://rpki.test/rrdp-deltas-unordered/97814730-f2f1-4c19-adb7-40d3f2cbe9de/4/snapshot.xml" hash="7ccc3fb6022b3db6688b97f446c352ba605e9e88294de73c8fa9eb18b5afccc8"/>
<delta serial="3" uri="https://rpki.test/rrdp-deltas-unordered/97814730-f2f1-4c19-adb7-40d3f2cbe9de/3/delta.xml" hash="7268316c2c26316d646a1e9e0d78b30a0794a09349bb8b236ada599fe5e63c1b"/>
<delta serial="4" uri="https://rpki.test/rrdp-deltas-unordered/97814730-f2f1-4c19-adb7-40d3f2cbe9de/4/delta.xml" hash="a44e6cdcf18ffc3481c8cff8673e3e778f44f08cd8889a985a5389ac9162c9a6"/>
<delta serial="2" uri="https://rpki.test/rrdp-deltas-unordered/97814730-f2f1-4c19-adb7-40d3f2cbe9de/2/delta.xml" hash="a2162691c51bfaebd39302b0ff52dcc9e15842b370a3dcb55c048de2c6c1007e"/>
</notification>
